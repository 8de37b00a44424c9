namespace Mortise.Web;

/// <summary>Which uploads to accept. A file whose extension is that of a known type must also have that type's content.</summary>
public sealed record UploadRules
{
    /// <summary>Accepts files with these extensions, such as <c>.pdf</c>, in any letter case.</summary>
    public UploadRules(params IEnumerable<string> extensions) => Extensions = [.. extensions];

    /// <summary>PNG, JPEG, GIF, WebP and AVIF. SVG is left out because it can hold scripts.</summary>
    public static UploadRules Images { get; } = new(".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif");

    /// <summary>The extensions allowed, in lower case with their dot.</summary>
    public IReadOnlyList<string> Extensions
    {
        get;
        init => field = value is { Count: > 0 }
            ? [.. value.Select(Normalize)]
            : throw new ArgumentException("Name at least one extension that an upload may have.", nameof(value));
    }

    /// <summary>The largest size allowed, in bytes. The default is 10 MiB.</summary>
    public long MaxBytes
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "The largest size must be above zero.");
    } = 10 * 1024 * 1024;

    private static string Normalize(string extension) =>
        extension.TrimStart('.') is { Length: > 0 } letters && letters.All(char.IsAsciiLetterOrDigit)
            ? "." + letters.ToLowerInvariant()
            : throw new ArgumentException($"'{extension}' is not an extension such as .pdf.", nameof(extension));
}
