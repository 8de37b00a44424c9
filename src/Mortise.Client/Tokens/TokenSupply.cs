using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.Logging;

namespace Mortise.Client;

/// <summary>Finds the next token: in the store if another application has put one there, or else from the source, under the store's lock.</summary>
internal sealed partial class TokenSupply(
    ITokenStore store, ApiOptions options, TimeProvider clock, Deadline deadline, ApiEvents events, ILogger<TokenCache> logger) : IDisposable
{
    private readonly CancellationTokenSource _disposal = new();

    /// <param name="source">Where a new token comes from.</param>
    /// <param name="refused">A token that must not be taken from the store.</param>
    /// <param name="sourceFailed">Called when the fault is the source's, not the store's.</param>
    /// <returns>The token, and what the source gave if it was asked.</returns>
    public async Task<(StoredToken Token, AccessToken? Fetched)> NextAsync(ITokenSource source, StoredToken? refused, Action sourceFailed)
    {
        ObjectDisposedException.ThrowIf(_disposal.IsCancellationRequested, typeof(ApiApplication));
        if (KeyOf(source) is not { } key)
        {
            return await FetchAsync(source, sourceFailed).ConfigureAwait(false);
        }

        if (await FindAsync(key, refused).ConfigureAwait(false) is { } found)
        {
            return (found, null);
        }

        var held = await RunAsync("Waiting for another application to refresh the token", stop => store.LockAsync(key, stop)).ConfigureAwait(false);
        await using (held.ConfigureAwait(false))
        {
            if (await FindAsync(key, refused).ConfigureAwait(false) is { } refreshedMeanwhile)
            {
                return (refreshedMeanwhile, null);
            }

            var next = await FetchAsync(source, sourceFailed).ConfigureAwait(false);
            await ShareAsync(key, next.Token).ConfigureAwait(false);
            return next;
        }
    }

    public void Announce(ITokenSource source, AccessToken token) => events.Raise(listener => listener.OnTokenRefreshed(source, token));

    // Cancelled and not disposed: it has no timer, and a refresh that is under way still reads it.
    public void Dispose() => _disposal.Cancel();

    [LoggerMessage(10, LogLevel.Information, "{Source} gave a token that expires at {ExpiresAt:O}")]
    private static partial void LogRefreshed(ILogger logger, string source, DateTimeOffset expiresAt);

    [LoggerMessage(11, LogLevel.Warning, "{Source} gave no token")]
    private static partial void LogSourceFailed(ILogger logger, Exception fault, string source);

    [LoggerMessage(12, LogLevel.Warning, "The new token could not be stored, so only this application has it")]
    private static partial void LogNotShared(ILogger logger, Exception fault);

    private string? KeyOf(ITokenSource source)
    {
        string[] identity = [.. source.Identity];

        // Lengths keep ("ab", "c") apart from ("a", "bc").
        var text = string.Concat(identity.Prepend(options.BaseAddress!.AbsoluteUri.TrimEnd('/')).Select(part => $"{part.Length}:{part}"));
        return identity.Length == 0 ? null : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private async Task<StoredToken?> FindAsync(string key, StoredToken? refused)
    {
        var token = await RunAsync("Reading the token store", stop => store.GetAsync(key, stop)).ConfigureAwait(false);
        return token != refused && clock.GetUtcNow() < token?.RefreshAt ? token : null;
    }

    private async Task<(StoredToken Token, AccessToken Fetched)> FetchAsync(ITokenSource source, Action sourceFailed)
    {
        // The lifetime may have started as soon as the request left.
        var askedAt = clock.GetUtcNow();
        var name = source.GetType().Name;
        try
        {
            var token = await RunAsync("Fetching a token", stop => source.FetchAsync(stop).WaitAsync(stop)).ConfigureAwait(false);
            var stored = StoredToken.From(token, askedAt, options.RefreshMargin);
            LogRefreshed(logger, name, stored.ExpiresAt);
            return (stored, token);
        }
        catch (Exception fault) when (!_disposal.IsCancellationRequested)
        {
            LogSourceFailed(logger, fault, name);
            sourceFailed();
            throw;
        }
    }

    private async Task ShareAsync(string key, StoredToken token)
    {
        try
        {
            await RunAsync("Writing the token store", async stop =>
            {
                await store.SetAsync(key, token, token.ExpiresAt - clock.GetUtcNow(), stop).ConfigureAwait(false);
                return token;
            }).ConfigureAwait(false);
        }
        catch (Exception fault)
        {
            // The token has cost quota and may have ended the last one, so it is used all the same.
            LogNotShared(logger, fault);
        }
    }

    private Task<T> RunAsync<T>(string what, Func<CancellationToken, Task<T>> step) => deadline.RunAsync(what, step, _disposal.Token);
}
