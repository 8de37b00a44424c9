using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Mortise.Web;

/// <summary>
/// An interpolated URL whose values are written invariantly and escaped, so that none can add a segment, a parameter or a
/// host. <c>{link:raw}</c> puts in a part that is already a URL.
/// </summary>
[InterpolatedStringHandler]
public readonly struct EscapedUrl
{
    private readonly StringBuilder _text;

    /// <summary>Starts a URL. The compiler calls this.</summary>
    public EscapedUrl(int literalLength, int formattedCount) => _text = new(literalLength + (formattedCount * 8));

    /// <summary>Adds the text between values. The compiler calls this.</summary>
    public void AppendLiteral(string text)
    {
        // In $"/{a}/{b}", an empty a would make b the name of a host.
        _text.Append(_text is ['/'] ? text.TrimStart('/') : text);
    }

    /// <summary>Adds a value. The compiler calls this.</summary>
    public void AppendFormatted<T>(T value, string? format = null)
    {
        if (format == "raw")
        {
            _text.Append(value?.ToString());
            return;
        }

        _text.Append(Uri.EscapeDataString(value switch
        {
            bool flag => flag ? "true" : "false",
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString(format ?? "O", CultureInfo.InvariantCulture),
            IFormattable formattable => formattable.ToString(format, CultureInfo.InvariantCulture),
            _ => value?.ToString() ?? "",
        }));
    }

    /// <summary>The URL.</summary>
    public override string ToString() => _text?.ToString() ?? "";
}
