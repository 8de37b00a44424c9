using Microsoft.Extensions.Http.Resilience;
using Polly;

namespace Mortise.Client;

/// <summary>The outermost handler: tries an idempotent call again after a time-out, a network fault or a busy reply.</summary>
internal static class RetryPolicy
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    public static DelegatingHandler CreateHandler(ApiOptions options, TimeProvider clock)
    {
        var pipeline = new ResiliencePipelineBuilder<HttpResponseMessage> { TimeProvider = clock };
        if (options.Retries > 0)
        {
            pipeline.AddRetry(new HttpRetryStrategyOptions
            {
                MaxRetryAttempts = options.Retries,
                Delay = options.RetryDelay,
                MaxDelay = options.RetryDelay > LongestWait ? options.RetryDelay : LongestWait,
                ShouldHandle = attempt => new(ShouldRetry(ApiCall.Of(attempt.Context.GetRequestMessage()!), attempt.Outcome, clock)),
                DelayGenerator = attempt => new(AskedWait(attempt.Outcome.Result, clock)),
            });
        }

        return new ResilienceHandler(pipeline.Build());
    }

    private static bool ShouldRetry(ApiCall call, Outcome<HttpResponseMessage> outcome, TimeProvider clock)
    {
        // A failed token fetch has had retries of its own, and is now being given a rest.
        if (!call.Request.IsIdempotent || !call.CanRepeat || call.AwaitsToken)
        {
            return false;
        }

        return outcome.Result is { } response
            ? call.Error?.Kind == ApiErrorKind.Busy && !(AskedWait(response, clock) > LongestWait)
            : outcome.Exception is HttpRequestException or TimeoutException;
    }

    private static TimeSpan? AskedWait(HttpResponseMessage? response, TimeProvider clock) =>
        response?.Headers.RetryAfter is { } asked && (asked.Delta ?? asked.Date - clock.GetUtcNow()) is { Ticks: > 0 } wait ? wait : null;
}
