using System.Text;
using System.Text.Unicode;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Decodes text strictly: bytes that don't fit their charset are an error, never a replacement character.</summary>
internal static class Charsets
{
    /// <summary>The charset that a content type declares. Null stands for UTF-8.</summary>
    public static Encoding? Of(MediaTypeHeaderValue? type)
    {
        var name = HeaderUtilities.RemoveQuotes(type?.Charset ?? default).Value?.Trim().ToLowerInvariant();
        if (name is null or "" or "utf-8" or "utf8")
        {
            return null;
        }

        try
        {
            // Browsers and most clients mean Windows-1252 by these names, which differs only where Latin-1 has control codes.
            name = name is "iso-8859-1" or "latin1" ? "windows-1252" : name;
            return CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new UnsupportedMediaTypeException("The charset in the Content-Type is not known. Send UTF-8.");
        }
    }

    /// <summary>Takes a byte-order mark off the text, and gives the charset that it marks, or else the declared one.</summary>
    public static Encoding? TakeMark(ref ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        (var length, var marked) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (3, null),
            [0xFF, 0xFE, 0, 0, ..] => (4, new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true)),
            [0, 0, 0xFE, 0xFF, ..] => (4, new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true)),
            [0xFF, 0xFE, ..] => (2, new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true)),
            [0xFE, 0xFF, ..] => (2, new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true)),
            _ => (0, declared),
        };
        bytes = bytes[length..];
        return marked;
    }

    /// <summary>The text, or null if the bytes aren't valid in the charset.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes, Encoding? charset)
    {
        if (charset is null)
        {
            return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : null;
        }

        try
        {
            return charset.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    public static byte[] ToUtf8(ReadOnlySpan<byte> bytes, Encoding charset) =>
        Encoding.UTF8.GetBytes(Decode(bytes, charset) ?? throw new BadRequestException($"The request body is not valid {charset.WebName}."));
}
