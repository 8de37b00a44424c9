using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Saves uploaded files.</summary>
public static class Upload
{
    private const int SampleLength = 4096;

    private static readonly string[] TextExtensions = [".txt", ".csv", ".tsv", ".md", ".json", ".xml"];

    /// <summary>Checks an upload and streams it into a folder under a random name. A file that fails leaves nothing behind.</summary>
    /// <param name="file">The upload.</param>
    /// <param name="folder">Where it goes; created if need be.</param>
    /// <param name="rules">The size and types allowed.</param>
    /// <param name="cancellationToken">Stops the copy.</param>
    /// <exception cref="InvalidInputException">The file breaks a rule. The error is under the name of its form field.</exception>
    public static async Task<SavedUpload> SaveAsync(this IFormFile file, string folder, UploadRules rules, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(file);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        ArgumentNullException.ThrowIfNull(rules);

        var clientName = string.Concat(file.FileName[(file.FileName.LastIndexOfAny(['/', '\\']) + 1)..].Where(letter => !char.IsControl(letter))).Trim();
        var extension = Path.GetExtension(clientName).ToLowerInvariant();
        Require(file, rules.Extensions.Contains(extension), $"The file's name must end in {string.Join(", ", rules.Extensions)}.");
        Require(file, file.Length > 0, "The file is empty.");
        Require(file, file.Length <= rules.MaxBytes, $"The file must be at most {Size(rules.MaxBytes)}.");

        await using var source = file.OpenReadStream();
        var sample = new byte[SampleLength];
        var start = sample.AsMemory(0, await source.ReadAtLeastAsync(sample, sample.Length, throwOnEndOfStream: false, cancellationToken));
        var actual = ExtensionByContent(start.Span, extension, rules);
        Require(file, actual is not null, $"The file's content is not that of a {extension} file.");

        var path = Path.Join(Directory.CreateDirectory(folder).FullName, RandomNumberGenerator.GetHexString(32, lowercase: true) + actual);
        await WriteAsync(path, start, source, cancellationToken);
        return new(path, FilePayload.TypeOf(path), file.Length, clientName);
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

    private static async Task WriteAsync(string path, ReadOnlyMemory<byte> start, Stream rest, CancellationToken stop)
    {
        var target = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0, useAsync: true);
        try
        {
            await using (target)
            {
                await target.WriteAsync(start, stop);
                await rest.CopyToAsync(target, stop);
            }
        }
        catch
        {
            File.Delete(path);
            throw;
        }
    }

    private static void Require(IFormFile file, bool isMet, string message)
    {
        if (!isMet)
        {
            throw new InvalidInputException(file.Name, message);
        }
    }

    private static string Size(long bytes) => bytes switch
    {
        _ when bytes % (1024 * 1024) == 0 => string.Create(CultureInfo.InvariantCulture, $"{bytes / (1024 * 1024)} MB"),
        _ when bytes % 1024 == 0 => string.Create(CultureInfo.InvariantCulture, $"{bytes / 1024} KB"),
        _ => string.Create(CultureInfo.InvariantCulture, $"{bytes} bytes"),
    };
}
