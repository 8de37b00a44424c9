using System.Buffers;
using System.Globalization;
using System.Text;

namespace Mortise.Web;

/// <summary>
/// Parses a URL-encoded form or a query. ASP.NET Core's own parser reads every escape as UTF-8 and leaves the others in the text,
/// so <c>caf%E9</c> would be stored as those six characters.
/// </summary>
internal static class UrlEncodedParser
{
    public static FormTree ParseBody(ReadOnlySpan<byte> body, Encoding? declared, InputLimits limits)
    {
        var charset = Charsets.TakeMark(ref body, declared);
        if (charset is UnicodeEncoding or UTF32Encoding)
        {
            body = Charsets.ToUtf8(body, charset);
            charset = null;
        }

        // White space in a value is escaped, so any that is bare at the end comes from the file that the body was read from.
        body = body.TrimEnd(" \t\r\n"u8);
        return body.TrimStart(" \t\r\n"u8) is [(byte)'{', ..] or [(byte)'[', (byte)'{' or (byte)'"', ..]
            ? throw new UnsupportedMediaTypeException("The body looks like JSON, but its Content-Type says that it is a form. Send it as application/json.")
            : Parse(body, charset, limits);
    }

    public static FormTree Parse(ReadOnlySpan<byte> text, Encoding? charset, InputLimits limits)
    {
        var tree = new FormTree(limits);
        foreach (var range in text.Split((byte)'&'))
        {
            var pair = text[range];
            if (!pair.IsEmpty)
            {
                var equals = pair.IndexOf((byte)'=');
                var name = Decode(equals < 0 ? pair : pair[..equals], charset)
                    ?? throw new BadRequestException("A field's name is not valid text in the request's charset.");
                tree.Add(name, equals < 0 ? "" : Decode(pair[(equals + 1)..], charset));
            }
        }

        return tree;
    }

    private static string? Decode(ReadOnlySpan<byte> text, Encoding? charset)
    {
        if (!text.ContainsAny((byte)'%', (byte)'+'))
        {
            return Charsets.Decode(text, charset);
        }

        var bytes = ArrayPool<byte>.Shared.Rent(text.Length);
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i..] is [(byte)'%', var high, var low, ..] && char.IsAsciiHexDigit((char)high) && char.IsAsciiHexDigit((char)low))
            {
                bytes[length++] = byte.Parse(text.Slice(i + 1, 2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
                i += 2;
            }
            else
            {
                bytes[length++] = text[i] == '+' ? (byte)' ' : text[i];
            }
        }

        var decoded = Charsets.Decode(bytes.AsSpan(0, length), charset);
        ArrayPool<byte>.Shared.Return(bytes);
        return decoded;
    }
}
