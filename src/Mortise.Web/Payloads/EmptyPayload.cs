using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

internal sealed class EmptyPayload(int status) : Payload(status, contentType: null)
{
    public static Payload RedirectTo(string url, int status)
    {
        ArgumentException.ThrowIfNullOrEmpty(url);
        return status is 301 or 302 or 303 or 307 or 308
            ? new EmptyPayload(status).WithHeader("Location", HeaderText.EscapeUrl(url))
            : throw new ArgumentOutOfRangeException(nameof(status), status, "A redirect's status is 301, 302, 303, 307 or 308.");
    }

    internal override Task WriteAsync(HttpContext context, Responder responder)
    {
        // An action that returns nothing may have written the response itself.
        if (StatusCode == 204 && (context.Response.HasStarted || OutputCapture.HasBody(context)))
        {
            return Task.CompletedTask;
        }

        WriteHead(context.Response);
        if (Body.IsAllowed(StatusCode))
        {
            // The length also tells ErrorMiddleware that this body is empty on purpose.
            context.Response.ContentLength = 0;
        }

        return Task.CompletedTask;
    }
}
