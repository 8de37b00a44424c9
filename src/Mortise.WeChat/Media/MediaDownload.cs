using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>Temporary media: a file, or for a video its address. Exactly one is set. Dispose it to free the connection.</summary>
public sealed class MediaDownload : IDisposable
{
    internal MediaDownload(ApiDownload? file, Uri? videoUrl)
    {
        File = file;
        VideoUrl = videoUrl;
    }

    /// <summary>The file, unless it is a video. Its declared content type can't be trusted.</summary>
    public ApiDownload? File { get; }

    /// <summary>Where the video can be fetched, with no token.</summary>
    public Uri? VideoUrl { get; }

    /// <inheritdoc/>
    public void Dispose() => File?.Dispose();
}
