using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace Mortise.Web;

/// <summary>The base of a layout: <c>@inherits LayoutView</c>. It runs after the page, so <c>Page.Title</c> is known.</summary>
public abstract class LayoutView : View<object?>
{
    /// <summary>The page's own HTML, to be written with <c>@Body</c>.</summary>
    protected IHtmlContent Body => new Rendered(Page.Rendered.Body);

    /// <summary>What modules and the page added to the head, to be written with <c>@Head</c> before <c>&lt;/head&gt;</c>.</summary>
    protected IHtmlContent Head => new Rendered(Page.Rendered.Head);

    /// <summary>What modules and the page added to the foot, to be written with <c>@Foot</c> before <c>&lt;/body&gt;</c>.</summary>
    protected IHtmlContent Foot => new Rendered(Page.Rendered.Foot);

    /// <summary>Writes HTML. Razor calls this; the parts of the page are copied as the UTF-8 that they already are.</summary>
    protected new void Write(IHtmlContent? content)
    {
        if (content is Rendered part)
        {
            WriteLiteral(part.Utf8.Span);
        }
        else if (content is not null)
        {
            base.Write(content);
        }
    }

    private sealed record Rendered(ReadOnlyMemory<byte> Utf8) : IHtmlContent
    {
        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(Encoding.UTF8.GetString(Utf8.Span));
    }
}
