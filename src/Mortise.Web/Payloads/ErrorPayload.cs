using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

internal sealed class ErrorPayload(HttpException error) : Payload((error ?? throw new ArgumentNullException(nameof(error))).StatusCode, contentType: null)
{
    internal override Task WriteAsync(HttpContext context, Responder responder) =>
        responder.Errors.WriteAsync(context, StatusCode == error.StatusCode ? error : error.WithStatus(StatusCode), WriteHead);
}
