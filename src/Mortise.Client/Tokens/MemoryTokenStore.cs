using System.Collections.Concurrent;

namespace Mortise.Client;

/// <summary>The default store, with one entry for each account. Each application has its own, unless it is handed one to share.</summary>
public sealed class MemoryTokenStore : ITokenStore
{
    private readonly ConcurrentDictionary<string, StoredToken> _tokens = new();
    private readonly ConcurrentDictionary<string, SemaphoreSlim> _locks = new();

    /// <inheritdoc/>
    public Task<StoredToken?> GetAsync(string key, CancellationToken cancellationToken) => Task.FromResult(_tokens.GetValueOrDefault(key));

    /// <inheritdoc/>
    public Task SetAsync(string key, StoredToken token, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        _tokens[key] = token;
        return Task.CompletedTask;
    }

    /// <inheritdoc/>
    public async Task<IAsyncDisposable> LockAsync(string key, CancellationToken cancellationToken)
    {
        var gate = _locks.GetOrAdd(key, _ => new SemaphoreSlim(1));
        await gate.WaitAsync(cancellationToken).ConfigureAwait(false);
        return new Holder(gate);
    }

    private sealed class Holder(SemaphoreSlim gate) : IAsyncDisposable
    {
        private SemaphoreSlim? _gate = gate;

        public ValueTask DisposeAsync()
        {
            Interlocked.Exchange(ref _gate, null)?.Release();
            return default;
        }
    }
}
