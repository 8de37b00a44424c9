using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace Mortise.Web;

/// <summary>Builds HTML from interpolated strings, escaping every value that is put into them.</summary>
internal sealed class Markup
{
    private readonly StringBuilder _html = new();

    public Markup Add(Template html)
    {
        _html.Append(html.Text);
        return this;
    }

    public void OpenTable(params string[] columns)
    {
        Add($"""<div class="wide" tabindex="0"><table><tr>""");
        Array.ForEach(columns, column => Add($"<th>{column}"));
        Add($"</tr>\n");
    }

    public void CloseTable() => Add($"</table></div>\n");

    public override string ToString() => _html.ToString();

    [InterpolatedStringHandler]
    public readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + (formattedCount * 16));

        public void AppendLiteral(string html) => Text.Append(html);

        public void AppendFormatted<T>(T value) => Text.Append(WebUtility.HtmlEncode(Convert.ToString(value, CultureInfo.InvariantCulture)));
    }
}
