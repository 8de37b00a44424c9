using Microsoft.Extensions.Logging;

namespace Mortise.Client;

/// <summary>Logs each attempt and tells the listeners. It sees a path's template only, never a value, header or body.</summary>
internal sealed partial class LoggingHandler(ILogger<ApiClient> logger, ApiEvents events, TimeProvider clock) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var call = ApiCall.Of(request);
        var start = clock.GetTimestamp();
        HttpResponseMessage response;
        try
        {
            response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            LogFault(logger, fault, call.Request, Milliseconds(start));
            throw;
        }

        var milliseconds = Milliseconds(start);
        if (call.Error is { } error)
        {
            LogError(logger, call.Request, (int)response.StatusCode, milliseconds, error, error.Message);
        }
        else
        {
            LogSuccess(logger, call.Request, (int)response.StatusCode, milliseconds);
        }

        events.Raise(listener => listener.OnResponseReceived(call.Reply!, call.Error));
        return response;
    }

    [LoggerMessage(1, LogLevel.Debug, "{Request} answered {Status} in {Milliseconds} ms")]
    private static partial void LogSuccess(ILogger logger, ApiRequest request, int status, long milliseconds);

    [LoggerMessage(2, LogLevel.Warning, "{Request} answered {Status} in {Milliseconds} ms with {Error}: {ApiMessage}")]
    private static partial void LogError(ILogger logger, ApiRequest request, int status, long milliseconds, ApiError error, string apiMessage);

    [LoggerMessage(3, LogLevel.Warning, "{Request} failed after {Milliseconds} ms")]
    private static partial void LogFault(ILogger logger, Exception fault, ApiRequest request, long milliseconds);

    private long Milliseconds(long start) => (long)clock.GetElapsedTime(start).TotalMilliseconds;
}
