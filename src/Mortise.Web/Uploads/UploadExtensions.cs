using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Checks uploaded files.</summary>
public static class UploadExtensions
{
    private const int SampleLength = 4096;

    private static readonly string[] TextExtensions = [".txt", ".csv", ".tsv", ".md", ".json", ".xml"];

    /// <summary>Checks an upload's extension, size and content.</summary>
    /// <exception cref="InvalidInputException">The file breaks a rule. The error is under the name of its form field.</exception>
    public static async Task<CheckedUpload> CheckAsync(this IFormFile file, UploadRules rules, CancellationToken cancellationToken = default)
    {
        var (upload, error) = await JudgeAsync(file, rules, cancellationToken);
        return upload ?? throw new InvalidInputException(file.Name, error!);
    }

    /// <summary>Checks an upload for a form that may be shown again. A file that breaks a rule gives null, and an error under its field.</summary>
    public static async Task<CheckedUpload?> TryCheckAsync(this IFormFile file, UploadRules rules, InputErrors errors, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(errors);
        var (upload, error) = await JudgeAsync(file, rules, cancellationToken);
        if (error is not null)
        {
            errors.Add(file.Name, error);
        }

        return upload;
    }

    private static async Task<(CheckedUpload? Upload, string? Error)> JudgeAsync(IFormFile file, UploadRules rules, CancellationToken stop)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(rules);

        var clientName = string.Concat(file.FileName[(file.FileName.LastIndexOfAny(['/', '\\']) + 1)..].Where(letter => !char.IsControl(letter))).Trim();
        var extension = Path.GetExtension(clientName).ToLowerInvariant();
        var error = !rules.Extensions.Contains(extension) ? $"The file's name must end in {string.Join(", ", rules.Extensions)}."
            : file.Length == 0 ? "The file is empty."
            : file.Length > rules.MaxBytes ? $"The file must be at most {Size(rules.MaxBytes)}."
            : null;
        if (error is not null)
        {
            return (null, error);
        }

        await using var source = file.OpenReadStream();
        var sample = new byte[SampleLength];
        var length = await source.ReadAtLeastAsync(sample, sample.Length, throwOnEndOfStream: false, stop);
        return ExtensionByContent(sample.AsSpan(0, length), extension, rules) is { } actual
            ? (new(file, RandomNumberGenerator.GetHexString(32, lowercase: true) + actual, clientName), null)
            : (null, $"The file's content is not that of a {extension} file.");
    }

    /// <summary>The extension to save under, or null when the content is none that is allowed.</summary>
    private static string? ExtensionByContent(ReadOnlySpan<byte> start, string extension, UploadRules rules)
    {
        var found = FileKind.Of(start);
        if (TextExtensions.Contains(extension))
        {
            var isUtf16 = start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
            return found is null && (isUtf16 || !start.Contains((byte)0)) ? extension : null;
        }

        if (FileKind.All.FirstOrDefault(kind => kind.Extensions.Contains(extension)) is not { } claimed || claimed == found)
        {
            return extension;
        }

        // People do have a PNG named photo.jpg. If its real type is allowed too, it is saved as what it is.
        return found is not null && IsImage(found) && IsImage(claimed) ? found.Extensions.FirstOrDefault(rules.Extensions.Contains) : null;
    }

    private static bool IsImage(FileKind kind) => kind.ContentType.StartsWith("image/", StringComparison.Ordinal);

    private static string Size(long bytes) => bytes switch
    {
        _ when bytes % (1024 * 1024) == 0 => string.Create(CultureInfo.InvariantCulture, $"{bytes / (1024 * 1024)} MB"),
        _ when bytes % 1024 == 0 => string.Create(CultureInfo.InvariantCulture, $"{bytes / 1024} KB"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{bytes} bytes"),
    };
}
