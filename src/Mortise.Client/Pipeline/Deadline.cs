namespace Mortise.Client;

/// <summary>Bounds one step by <see cref="ApiOptions.Timeout"/>, and tells a time-out from the caller's own cancellation.</summary>
internal sealed class Deadline(ApiOptions options, TimeProvider clock)
{
    /// <param name="what">Names the step in the time-out's message.</param>
    /// <param name="step">The work, which must stop when its token is cancelled.</param>
    /// <param name="cancellationToken">The caller's token.</param>
    public async Task<T> RunAsync<T>(object what, Func<CancellationToken, Task<T>> step, CancellationToken cancellationToken)
    {
        using var timeout = new CancellationTokenSource(options.Timeout, clock);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, cancellationToken);
        try
        {
            return await step(either.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (either.IsCancellationRequested)
        {
            cancellationToken.ThrowIfCancellationRequested();
            throw new TimeoutException($"{what} timed out after {options.Timeout:c}.");
        }
    }
}
