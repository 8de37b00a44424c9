using System.Globalization;
using System.Text;

namespace Mortise.Client;

/// <summary>
/// Turns <c>\uXXXX</c> escapes back into UTF-8. Some APIs refuse them, and System.Text.Json escapes emoji even with its
/// relaxed encoder. Working on the output also means that an SDK's serializer options need no special setting.
/// </summary>
internal static class RawJson
{
    private const int EscapeLength = 6;

    /// <summary>Rewrites <paramref name="json"/> in place, which is safe because no character is longer than its escape.</summary>
    public static ReadOnlyMemory<byte> Unescape(byte[] json)
    {
        var written = 0;
        for (var read = 0; read < json.Length;)
        {
            if (TryReadEscape(json.AsSpan(read), out var rune))
            {
                if (rune.Value is '"' or '\\')
                {
                    json[written++] = (byte)'\\';
                }

                written += rune.EncodeToUtf8(json.AsSpan(written));
                read += rune.Utf16SequenceLength * EscapeLength;
                continue;
            }

            // Other escapes go as a pair, so that the text \\u0041 is not taken for one.
            if (json[read] == '\\')
            {
                json[written++] = json[read++];
            }

            json[written++] = json[read++];
        }

        return json.AsMemory(0, written);
    }

    private static bool TryReadEscape(ReadOnlySpan<byte> json, out Rune rune)
    {
        rune = default;
        return ReadUnit(json) is { } first and >= ' '
            && (Rune.TryCreate(first, out rune) || (ReadUnit(json[EscapeLength..]) is { } second && Rune.TryCreate(first, second, out rune)));
    }

    private static char? ReadUnit(ReadOnlySpan<byte> json) =>
        json.StartsWith(@"\u"u8) ? (char)ushort.Parse(json[2..EscapeLength], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture) : null;
}
