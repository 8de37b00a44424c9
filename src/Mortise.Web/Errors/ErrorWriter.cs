using System.Diagnostics;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>The end of the line for every error: logs it, asks the app's handlers, and else writes the default answer.</summary>
internal sealed partial class ErrorWriter(Responder responder, IServiceProvider services)
{
    private static readonly string[] HeadersOfTheLostAnswer =
    [
        HeaderNames.AcceptRanges, HeaderNames.ContentDisposition, HeaderNames.ContentEncoding, HeaderNames.ContentLength, HeaderNames.ContentRange,
        HeaderNames.ContentType, HeaderNames.ETag, HeaderNames.Expires, HeaderNames.LastModified, HeaderNames.Location,
    ];

    private readonly ILogger _log = services.GetService<ILoggerFactory>()?.CreateLogger("Mortise.Web.Errors") ?? NullLogger.Instance;
    private readonly bool _isDevelopment = services.GetService<IHostEnvironment>()?.IsDevelopment() == true;

    public ErrorCatalog Catalog => field ??= new(services.GetServices<ErrorMapping>());

    /// <param name="context">The request that failed.</param>
    /// <param name="exception">Why.</param>
    /// <param name="writeHead">Adds the headers and cookies of a <see cref="Payload.Error"/>.</param>
    public async Task WriteAsync(HttpContext context, Exception exception, Action<HttpResponse>? writeHead = null)
    {
        if (exception is ConnectionResetException || (exception is OperationCanceledException or IOException && context.RequestAborted.IsCancellationRequested))
        {
            LogClientLeft(_log);
            if (!context.Response.HasStarted)
            {
                context.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
            }

            context.Abort();
            return;
        }

        // A handler that returns Payload.Error gets the default answer; asking the handlers again would never end.
        var isFromHandler = context.Features.Get<ErrorWriter>() is not null;
        context.Features.Set(this);
        try
        {
            await AnswerAsync(context, exception, writeHead, askHandlers: !isFromHandler);
        }
        catch (Exception second)
        {
            await AnswerPlainlyAsync(context, second);
        }
        finally
        {
            context.Features.Set(isFromHandler ? this : null);
        }
    }

    private static string TraceId(HttpContext context) =>
        Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.TraceId.ToString() : context.TraceIdentifier;

    /// <summary>Makes room for the error's answer. When part of another has gone out, it cuts the connection so that the part can't pass for a whole.</summary>
    private static bool TryReset(HttpContext context, HttpException error)
    {
        var response = context.Response;
        if (!response.HasStarted)
        {
            OutputCapture.Discard(context);
        }

        if (response.HasStarted || OutputCapture.HasBody(context))
        {
            context.Abort();
            return false;
        }

        // The other headers, such as a challenge or a security policy from middleware, hold for the error too.
        foreach (var name in HeadersOfTheLostAnswer)
        {
            response.Headers.Remove(name);
        }

        response.StatusCode = error.StatusCode;
        response.Headers.CacheControl = "no-store";
        foreach (var (name, values) in error.Headers)
        {
            response.Headers[name] = values.Select(value => HeaderText.EscapeValue(value ?? "")).ToArray();
        }

        return true;
    }

    [LoggerMessage(1, LogLevel.Error, "{Method} {Path} failed with {Status}. Trace id {TraceId}.")]
    private static partial void LogFailure(ILogger log, Exception exception, string method, string path, int status, string traceId);

    [LoggerMessage(2, LogLevel.Debug, "The client left before its answer was complete.")]
    private static partial void LogClientLeft(ILogger log);

    [LoggerMessage(3, LogLevel.Error, "The page for status {Status} failed, so the built-in one was sent.")]
    private static partial void LogPageFailure(ILogger log, Exception exception, int status);

    private async Task AnswerAsync(HttpContext context, Exception exception, Action<HttpResponse>? writeHead, bool askHandlers)
    {
        var error = Admit(context, exception, Find(exception), log: askHandlers);
        if (UnsavedWork.Of(context) is { } work)
        {
            await work.SaveAsync();
        }

        if (!TryReset(context, error))
        {
            return;
        }

        writeHead?.Invoke(context.Response);
        foreach (var handler in askHandlers ? context.RequestServices.GetServices<IErrorHandler>().Reverse() : [])
        {
            if (await handler.HandleAsync(context, error) is { } answer)
            {
                await responder.Result(context, answer);
                return;
            }
        }

        if (!ErrorHtml.IsWanted(context.Request) || !await TryPageAsync(context, error))
        {
            await WriteBuiltInAsync(context, error);
        }
    }

    private HttpException? Find(Exception exception)
    {
        try
        {
            return Catalog.Find(exception);
        }
        catch (Exception fault)
        {
            throw new AggregateException("An ErrorMapping threw while mapping an exception.", fault, exception);
        }
    }

    private async Task<bool> TryPageAsync(HttpContext context, HttpException error)
    {
        try
        {
            if (services.GetService<ErrorPageSource>()?.Invoke(Report(context, error)) is not { } page)
            {
                return false;
            }

            context.Response.Headers.Append(HeaderNames.Vary, "Accept");
            await responder.Result(context, page);
            return true;
        }
        catch (Exception exception) when (!context.Response.HasStarted)
        {
            // The layout may be the very thing that failed, or need the store that is down.
            LogPageFailure(_log, exception, error.StatusCode);
            return false;
        }
    }

    /// <summary>For when answering an error threw. Nothing of the app's runs here.</summary>
    private async Task AnswerPlainlyAsync(HttpContext context, Exception exception)
    {
        var error = Admit(context, exception, exception as HttpException, log: true);
        try
        {
            if (TryReset(context, error))
            {
                await WriteBuiltInAsync(context, error);
            }
        }
        catch (Exception last)
        {
            // Nothing can be written after a failed OnStarting callback, but the server then sends a 500 of its own.
            Log(context, last, 500);
            if (context.Response.HasStarted)
            {
                context.Abort();
            }
        }
    }

    /// <summary>Logs what is the server's fault, and returns an error that the client may see.</summary>
    private HttpException Admit(HttpContext context, Exception exception, HttpException? known, bool log)
    {
        var status = known?.StatusCode ?? 500;
        if (log && (status >= 500 || context.Response.HasStarted))
        {
            Log(context, exception, status);
        }

        return known is not null && (status != 500 || _isDevelopment)
            ? known
            : new(500, _isDevelopment ? exception.Message : null, innerException: exception);
    }

    private void Log(HttpContext context, Exception exception, int status) =>
        LogFailure(_log, exception, context.Request.Method, (context.Request.PathBase + context.Request.Path).ToUriComponent(), status, TraceId(context));

    private ErrorReport Report(HttpContext context, HttpException error) => error.StatusCode < 500
        ? new(error, traceId: null, exception: null)
        : new(error, TraceId(context), _isDevelopment ? (error.InnerException ?? error).ToString() : null);

    private Task WriteBuiltInAsync(HttpContext context, HttpException error)
    {
        var report = Report(context, error);
        context.Response.Headers.Append(HeaderNames.Vary, "Accept");
        return ErrorHtml.IsWanted(context.Request)
            ? ErrorHtml.SendAsync(context.Response, report)
            : ErrorJson.SendAsync(context.Response, report, responder.UsesEnvelope);
    }
}
