using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using RazorSlices;

namespace Mortise.Web;

/// <summary>A page. All of it is rendered before any is sent, so a view that throws leaves room for an error page.</summary>
internal sealed class ViewPayload(int? status, RazorSlice view, bool hasLayout) : Payload(status, Body.Html)
{
    private static readonly HtmlEncoder Readable = HtmlEncoder.Create(UnicodeRanges.All);

    // A view holds its output while it renders, so two requests must never share one. Copies of this payload share the box.
    private readonly StrongBox<RazorSlice?> _unused = new(view ?? throw new ArgumentNullException(nameof(view)));

    internal override async Task WriteAsync(HttpContext context, Responder responder)
    {
        var content = Interlocked.Exchange(ref _unused.Value, null)
            ?? throw new InvalidOperationException("A view can answer only once. Call View(...) in each request, rather than keeping its result.");
        var site = context.RequestServices.GetService<SiteParts>() ?? throw SessionState.NoSiteModule();
        var page = new PageFrame(context, hasLayout ? site.Layout() : null);
        page.Heads.AddRange(hasLayout ? site.Heads.Select(create => create()) : []);
        page.Feet.AddRange(hasLayout ? site.Feet.Select(create => create()) : []);
        context.Features.Set(page);

        using var body = new PooledBuffer();
        using var whole = new PooledBuffer();
        await RenderAsync(content, body, context);
        var layout = page.Layout;
        if (layout is not null)
        {
            using var head = new PooledBuffer();
            using var foot = new PooledBuffer();
            await RenderAllAsync(page.Heads, head, context);
            await RenderAllAsync(page.Feet, foot, context);
            page.Rendered = (body.Written, head.Written, foot.Written);
            await RenderAsync(layout, whole, context);
        }

        context.Features.Set<PageFrame>(null);
        if (UnsavedWork.Of(context) is { } work)
        {
            await work.SaveAsync();
        }

        await SendAsync(context.Response, (layout is null ? body : whole).Written.Span);
    }

    private static async ValueTask RenderAllAsync(List<RazorSlice> partials, PooledBuffer output, HttpContext context)
    {
        // A partial may add another.
        for (var i = 0; i < partials.Count; i++)
        {
            await RenderAsync(partials[i], output, context);
        }
    }

    private static ValueTask RenderAsync(RazorSlice slice, PooledBuffer output, HttpContext context)
    {
        slice.HttpContext = context;
        return slice.RenderAsync(output, Readable, context.RequestAborted);
    }
}
