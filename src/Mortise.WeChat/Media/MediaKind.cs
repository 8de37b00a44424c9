namespace Mortise.WeChat;

/// <summary>The kinds of temporary media.</summary>
public enum MediaKind
{
    /// <summary>A picture.</summary>
    Image,

    /// <summary>A voice recording.</summary>
    Voice,

    /// <summary>A video.</summary>
    Video,

    /// <summary>A thumbnail for a video or a piece of music.</summary>
    Thumb,
}
