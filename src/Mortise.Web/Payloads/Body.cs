using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Sends a body whose length is known.</summary>
internal static class Body
{
    public const string PlainText = "text/plain; charset=utf-8";
    public const string Html = "text/html; charset=utf-8";
    public const string Json = "application/json; charset=utf-8";

    public static Task SendAsync(HttpResponse response, string? contentType, ReadOnlySpan<byte> content)
    {
        if (!IsAllowed(response.StatusCode))
        {
            return Task.CompletedTask;
        }

        response.ContentType = contentType;
        response.ContentLength = content.Length;

        // Kestrel keeps a second copy of whatever is written before the headers are.
        var start = response.StartAsync();
        return start.IsCompletedSuccessfully ? Write(response.BodyWriter, content) : WriteAfterAsync(start, response, content.ToArray());
    }

    public static bool IsAllowed(int status) => status is not (204 or 205 or 304);

    /// <summary>Encodes text, throwing where the default would put a question mark.</summary>
    public static byte[] Encode(string text, Encoding charset)
    {
        if (charset is UTF8Encoding)
        {
            return charset.GetBytes(text);
        }

        var strict = (Encoding)charset.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;

        // Without a byte order mark, "utf-16" doesn't say which end comes first.
        return [.. strict.Preamble, .. strict.GetBytes(text)];
    }

    private static Task Write(PipeWriter writer, ReadOnlySpan<byte> content)
    {
        writer.Write(content);
        var flush = writer.FlushAsync();
        if (!flush.IsCompletedSuccessfully)
        {
            return flush.AsTask();
        }

        _ = flush.Result;
        return Task.CompletedTask;
    }

    private static async Task WriteAfterAsync(Task start, HttpResponse response, byte[] content)
    {
        await start;
        await Write(response.BodyWriter, content);
    }
}
