namespace Mortise.WeChat;

/// <summary>A file that WeChat has taken.</summary>
/// <param name="Kind">What kind it is.</param>
/// <param name="MediaId">Its id, for thumbnails too.</param>
/// <param name="CreatedAt">When it arrived.</param>
public sealed record UploadedMedia(MediaKind Kind, string MediaId, DateTimeOffset CreatedAt);
