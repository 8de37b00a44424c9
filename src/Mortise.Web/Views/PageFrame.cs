using Microsoft.AspNetCore.Http;
using RazorSlices;

namespace Mortise.Web;

/// <summary>What the views of one page tell its layout.</summary>
public sealed class PageFrame
{
    internal PageFrame(HttpContext context, RazorSlice? layout)
    {
        Context = context;
        Layout = layout;
    }

    /// <summary>The page's title, for the layout to show. Null until a view sets it.</summary>
    public string? Title { get; set; }

    /// <summary>The layout around this page: at first the site's, and null for none.</summary>
    public RazorSlice? Layout { get; set; }

    internal HttpContext Context { get; }

    internal FormState Form => field ??= new(Context);

    internal List<RazorSlice> Heads { get; } = [];

    internal List<RazorSlice> Feet { get; } = [];

    internal (ReadOnlyMemory<byte> Body, ReadOnlyMemory<byte> Head, ReadOnlyMemory<byte> Foot) Rendered { get; set; }

    /// <summary>Adds a partial to this page's head, after those of the whole site.</summary>
    public void AddToHead(RazorSlice partial) => Heads.Add(partial ?? throw new ArgumentNullException(nameof(partial)));

    /// <summary>Adds a partial to this page's foot, after those of the whole site.</summary>
    public void AddToFoot(RazorSlice partial) => Feet.Add(partial ?? throw new ArgumentNullException(nameof(partial)));

    internal static PageFrame Of(HttpContext? context) => context?.Features.Get<PageFrame>()
        ?? throw new InvalidOperationException("This view was rendered by itself, outside a page. Return it from the action as View(...) or PartialView(...).");
}
