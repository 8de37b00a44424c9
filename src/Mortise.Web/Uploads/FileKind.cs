namespace Mortise.Web;

/// <summary>A type of file that can be told from its first bytes.</summary>
/// <param name="ContentType">Its media type.</param>
/// <param name="Extensions">The endings that such a file may have.</param>
internal sealed record FileKind(string ContentType, params string[] Extensions)
{
    public const int SignatureLength = 16;

    private static readonly FileKind Png = new("image/png", ".png");
    private static readonly FileKind Jpeg = new("image/jpeg", ".jpg", ".jpeg", ".jfif");
    private static readonly FileKind Gif = new("image/gif", ".gif");
    private static readonly FileKind WebP = new("image/webp", ".webp");
    private static readonly FileKind Avif = new("image/avif", ".avif");
    private static readonly FileKind Pdf = new("application/pdf", ".pdf");
    private static readonly FileKind Zip = new("application/zip", ".zip", ".docx", ".xlsx", ".pptx", ".odt", ".ods", ".odp", ".epub");
    private static readonly FileKind Gzip = new("application/gzip", ".gz", ".tgz");

    public static IReadOnlyList<FileKind> All { get; } = [Png, Jpeg, Gif, WebP, Avif, Pdf, Zip, Gzip];

    public static FileKind? Of(ReadOnlySpan<byte> start) => start switch
    {
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => Png,
        [0xFF, 0xD8, 0xFF, ..] => Jpeg,
        [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..] => Zip,
        [0x1F, 0x8B, 8, ..] => Gzip,
        _ when start.StartsWith("GIF87a"u8) || start.StartsWith("GIF89a"u8) => Gif,
        _ when start.StartsWith("%PDF-"u8) => Pdf,
        { Length: >= 12 } when start.StartsWith("RIFF"u8) && start[8..].StartsWith("WEBP"u8) => WebP,
        { Length: >= 12 } when start[4..].StartsWith("ftypavif"u8) || start[4..].StartsWith("ftypavis"u8) => Avif,
        _ => null,
    };
}
