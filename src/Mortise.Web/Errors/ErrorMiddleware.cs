using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// Brings what fails outside an action to the app's handlers: no route, a wrong method, a refusal by middleware that left no
/// body, and exceptions. A request that succeeds costs it one look at the status.
/// </summary>
internal sealed class ErrorMiddleware(RequestDelegate next, Responder responder, string routeHint)
{
    public Task InvokeAsync(HttpContext context)
    {
        try
        {
            var answering = next(context);
            return answering.IsCompletedSuccessfully ? FillInAsync(context) : AwaitAsync(context, answering);
        }
        catch (Exception exception)
        {
            return FailAsync(context, exception);
        }
    }

    private HttpException Cause(HttpContext context) => context.Response.StatusCode switch
    {
        404 when context.GetEndpoint() is null => new RouteNotFoundException(routeHint),
        405 => new MethodNotAllowedException(context.Response.Headers.GetCommaSeparatedValues("Allow")),
        var status => HttpException.For(status),
    };

    private async Task AwaitAsync(HttpContext context, Task answering)
    {
        try
        {
            await answering;
        }
        catch (Exception exception)
        {
            await FailAsync(context, exception);
            return;
        }

        await FillInAsync(context);
    }

    private Task FillInAsync(HttpContext context) =>
        context.Response is { StatusCode: >= 400 and <= 599 and not 499, HasStarted: false, ContentLength: null, ContentType: null } && !OutputCapture.HasBody(context)
            ? FailAsync(context, Cause(context))
            : Task.CompletedTask;

    private Task FailAsync(HttpContext context, Exception exception) => responder.Wrap(failed => responder.Fail(failed, exception))(context);
}
