using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Makes any text fit to stand in a header.</summary>
internal static class HeaderText
{
    private static readonly SearchValues<char> Token =
        SearchValues.Create("!#$%&'*+-.^_`|~0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    public static void CheckName(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (name.AsSpan().ContainsAnyExcept(Token))
        {
            throw new ArgumentException($"'{EscapeValue(name)}' can't name a header or cookie. Use letters, digits, '-' and '_'.", nameof(name));
        }
    }

    public static void CheckCookieAttribute(string? value)
    {
        if (value is not null && (!IsPrintable(value) || value.Contains(';')))
        {
            throw new ArgumentException($"'{EscapeValue(value)}' can't be a cookie's path or domain. Use printable ASCII without ';'.", nameof(value));
        }
    }

    public static MediaTypeHeaderValue ParseContentType(string contentType) =>
        MediaTypeHeaderValue.TryParse(contentType, out var type) && IsPrintable(contentType)
            ? type
            : throw new ArgumentException($"'{EscapeValue(contentType)}' is not a media type such as text/csv.", nameof(contentType));

    public static string EscapeValue(string value) => Escape(value, also: "");

    /// <summary>Escapes what no URL may hold, and leaves its structure and existing escapes alone.</summary>
    public static string EscapeUrl(string url) => Escape(url, also: " \"<>\\");

    /// <summary>Browsers read a backslash as a slash and skip tabs and line breaks, so each of those could start a host name.</summary>
    public static bool IsLocalUrl([NotNullWhen(true)] string? url) => url is ['/'] or ['/', not ('/' or '\\'), ..] && !url.Any(char.IsControl);

    /// <summary>A <c>Content-Disposition</c> with a plain ASCII name for old clients and the exact one as RFC 8187 spells it.</summary>
    public static string Attachment(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var exact = string.Concat(name[(name.LastIndexOfAny(['/', '\\']) + 1)..].Where(IsVisible)).Trim();
        if (exact.Trim('.').Length == 0)
        {
            exact = "download";
        }

        var plain = string.Concat(exact.Select(letter => letter is > '~' or '"' or '%' or ';' ? '_' : letter));
        return $"attachment; filename=\"{plain}\"; filename*=UTF-8''{Uri.EscapeDataString(exact)}";
    }

    // The marks that turn text around can make "gnp.exe" read as "exe.png".
    private static bool IsVisible(char letter) => !char.IsControl(letter) && letter is not ((>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'));

    private static bool IsPrintable(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~');

    private static string Escape(string text, string also)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (IsPrintable(text) && !text.AsSpan().ContainsAny(also))
        {
            return text;
        }

        var escaped = new StringBuilder();
        foreach (var unit in Encoding.UTF8.GetBytes(text))
        {
            _ = unit is < 0x20 or > 0x7E || also.Contains((char)unit)
                ? escaped.Append(CultureInfo.InvariantCulture, $"%{unit:X2}")
                : escaped.Append((char)unit);
        }

        return escaped.ToString();
    }
}
