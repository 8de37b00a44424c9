using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Stands in for the response body while output filters are registered, so that they see text however it was written.</summary>
internal sealed class OutputCapture(HeldTextStream text, IHttpResponseBodyFeature server) : StreamResponseBodyFeature(text, server)
{
    private HeldTextStream Text => (HeldTextStream)Stream;

    public static async Task RunAsync(HttpContext context, RequestDelegate endpoint, Responder responder)
    {
        var server = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        await using var text = new HeldTextStream(context.Response, server.Stream);
        var capture = new OutputCapture(text, server);
        context.Features.Set<IHttpResponseBodyFeature>(capture);
        try
        {
            await endpoint(context);
            if (capture.Writer.UnflushedBytes > 0)
            {
                await capture.Writer.FlushAsync();
            }
        }
        finally
        {
            context.Features.Set(server);
        }

        if (text.Held is { } held)
        {
            try
            {
                await RewriteAsync(context, held);
            }
            catch (Exception exception)
            {
                await responder.Fail(context, exception);
            }
        }
    }

    /// <summary>Lets the body through to the client as it is written.</summary>
    public static void Bypass(HttpContext context) => Of(context)?.Text.LetThrough();

    /// <summary>Drops what was held, to make room for an error.</summary>
    public static void Discard(HttpContext context) => Of(context)?.Text.Discard();

    /// <summary>Whether something has been written that hasn't started the response yet.</summary>
    public static bool HasBody(HttpContext context) =>
        Of(context)?.Text.Held is not null || context.Response.BodyWriter is { CanGetUnflushedBytes: true, UnflushedBytes: > 0 };

    public override void DisableBuffering()
    {
        Text.LetThrough();
        base.DisableBuffering();
    }

    private static OutputCapture? Of(HttpContext context) => context.Features.Get<IHttpResponseBodyFeature>() as OutputCapture;

    private static async Task RewriteAsync(HttpContext context, MemoryStream held)
    {
        var response = context.Response;
        held.Position = 0;
        var charset = MediaTypeHeaderValue.Parse(response.ContentType).Encoding ?? Encoding.UTF8;
        using var reader = new StreamReader(held, charset);
        var body = await reader.ReadToEndAsync();
        foreach (var filter in context.RequestServices.GetServices<IOutputFilter>())
        {
            body = await filter.RewriteAsync(context, body);
        }

        await Body.SendAsync(response, response.ContentType, Body.Encode(body, charset));
    }
}
