using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>A file from disk, memory or a stream. ASP.NET Core's own result does the conditions and ranges.</summary>
internal sealed class FilePayload(string? contentType, Func<FilePayload.Content> open)
    : Payload(null, contentType is null ? null : HeaderText.ParseContentType(contentType).ToString())
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    public static string TypeOf(string name) => Types.TryGetContentType(name, out var type) ? type : "application/octet-stream";

    public static string ImageTypeOf(ReadOnlySpan<byte> content) =>
        FileKind.Of(content) is { } kind && kind.ContentType.StartsWith("image/", StringComparison.Ordinal)
            ? kind.ContentType
            : throw new InvalidOperationException("The content is not a PNG, JPEG, GIF, WebP or AVIF image. Send it with File and its content type.");

    /// <param name="path">Where the file is.</param>
    /// <param name="contentType">Null for an image, whose first bytes tell.</param>
    public static FilePayload OnDisk(string path, string? contentType)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(contentType, () => Open(path));
    }

    public static FilePayload Inside(string folder, string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        var isSafe = name is not null && name.Split('/').All(
            part => part is [not '.', ..] && !part.AsSpan().ContainsAny('\\', ':') && !part.Any(char.IsControl));
        return isSafe ? OnDisk(Path.Join(folder, name), TypeOf(name!)) : new(null, () => throw new NotFoundException());
    }

    public static FilePayload InMemory(ReadOnlyMemory<byte> content, string contentType)
    {
        ArgumentNullException.ThrowIfNull(contentType);
        var bytes = content.ToArray();
        var tag = Tag(bytes);
        return new(contentType, () => new(new MemoryStream(bytes, writable: false), null, tag));
    }

    public static FilePayload FromStream(Stream content, string contentType, DateTimeOffset? lastModified, string? version)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(contentType);
        return new(contentType, () => new(content, lastModified, version is null ? null : Tag(Encoding.UTF8.GetBytes(version))));
    }

    internal override async Task WriteAsync(HttpContext context, Responder responder)
    {
        var content = open();
        await using var stream = content.Stream;
        if (stream.CanSeek)
        {
            // The length that is sent is the whole stream's, and one that was just filled stands at its end.
            stream.Position = 0;
        }

        var type = ContentType ?? await SniffAsync(stream, context.RequestAborted);
        context.Response.Headers.XContentTypeOptions = "nosniff";
        WriteHead(context.Response);
        OutputCapture.Bypass(context);

        // Conditions and ranges are about the resource itself, not about a file that serves as an error page.
        var result = context.Response.StatusCode == 200
            ? TypedResults.Stream(stream, type, lastModified: content.LastModified, entityTag: content.Tag, enableRangeProcessing: stream.CanSeek)
            : TypedResults.Stream(stream, type);
        await result.ExecuteAsync(context);
    }

    private static EntityTagHeaderValue Tag(ReadOnlySpan<byte> bytes) => new($"\"{Base64Url.EncodeToString(SHA256.HashData(bytes).AsSpan(0, 15))}\"");

    private static Content Open(string path)
    {
        try
        {
            // Length and time come from the open handle, so they describe these bytes even if the file is being replaced.
            var stream = System.IO.File.Exists(path)
                ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0, useAsync: true)
                : throw new NotFoundException();
            var changed = System.IO.File.GetLastWriteTimeUtc(stream.SafeFileHandle);
            return new(stream, changed, new($"\"{changed.Ticks:x}-{stream.Length:x}\""));
        }
        catch (IOException gone) when (gone is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new NotFoundException();
        }
    }

    private static async Task<string> SniffAsync(Stream stream, CancellationToken stop)
    {
        var start = new byte[FileKind.SignatureLength];
        var length = await stream.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, stop);
        stream.Position = 0;
        return ImageTypeOf(start.AsSpan(0, length));
    }

    internal sealed record Content(Stream Stream, DateTimeOffset? LastModified, EntityTagHeaderValue? Tag);
}
