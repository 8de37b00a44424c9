namespace Mortise.Client;

/// <summary>
/// Holds an application's token: fetched on first need, refreshed a little early, and once for all who are waiting. After its
/// source fails, callers get that failure for a second, then for twice as long each time up to a minute, before it is asked again.
/// </summary>
public sealed class TokenCache
{
    private const int LongestRestSeconds = 60;

    // The refreshes that led to the running code. Waiting for one of those would be waiting for oneself.
    private static readonly AsyncLocal<Task<StoredToken>[]?> Enclosing = new();

    private readonly Lock _gate = new();
    private readonly ITokenSource _source;
    private readonly TokenSupply _supply;
    private readonly TimeProvider _clock;

    private StoredToken? _current;
    private StoredToken? _refused;
    private Task<StoredToken>? _refresh;
    private DateTimeOffset _restUntil;
    private int _restSeconds;
    private bool _isByHand;

    internal TokenCache(ITokenSource source, TokenSupply supply, TimeProvider clock)
    {
        _source = source;
        _supply = supply;
        _clock = clock;
    }

    /// <summary>The current token, fetched if need be. Cancelling stops this caller's wait, not the fetch.</summary>
    public async ValueTask<string> GetAsync(CancellationToken cancellationToken = default) =>
        (await CurrentAsync(cancellationToken).ConfigureAwait(false)).Value;

    /// <summary>
    /// Sets the token by hand. From now on this application never asks its source: when the token expires or is refused, calls
    /// fail until another is set. The token is not put in the store.
    /// </summary>
    public void Set(AccessToken token)
    {
        ArgumentNullException.ThrowIfNull(token);
        lock (_gate)
        {
            _isByHand = true;
            _current = StoredToken.From(token, _clock.GetUtcNow(), margin: TimeSpan.Zero);
        }
    }

    /// <summary>Reports that a token no longer works, so that the next call gets another. A newer token is left alone.</summary>
    public void Invalidate(string token)
    {
        if (Volatile.Read(ref _current) is { } current && current.Value == token)
        {
            Refuse(current);
        }
    }

    /// <summary>Makes a cache for another of the account's credentials, such as a ticket, with the same store and rules.</summary>
    public TokenCache For(ITokenSource source) => new(source ?? throw new ArgumentNullException(nameof(source)), _supply, _clock);

    /// <summary>Drops a token if it is still the current one, and says whether another can be had.</summary>
    internal bool Refuse(StoredToken token)
    {
        lock (_gate)
        {
            // By reference: a source may hand out the same value again, and that counts as the newer token.
            var isCurrent = ReferenceEquals(_current, token);
            if (_isByHand)
            {
                return !isCurrent;
            }

            if (isCurrent)
            {
                (_refused, _current) = (token, null);
            }

            return true;
        }
    }

    internal ValueTask<StoredToken> CurrentAsync(CancellationToken cancellationToken)
    {
        var now = _clock.GetUtcNow();
        return Volatile.Read(ref _current) is { } token && now < token.RefreshAt ? new(token) : new(WaitAsync(now, cancellationToken));
    }

    private async Task<StoredToken> WaitAsync(DateTimeOffset now, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        try
        {
            return await Join(now).WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (Exception) when (!cancellationToken.IsCancellationRequested && Volatile.Read(ref _current) is { } old && _clock.GetUtcNow() < old.ExpiresAt)
        {
            // An early refresh failed. That is what the margin is for.
            return old;
        }
    }

    private Task<StoredToken> Join(DateTimeOffset now)
    {
        lock (_gate)
        {
            var isRefreshing = _refresh is { IsCompleted: false };
            var mustNotAsk = isRefreshing || now < _restUntil;
            if (_current is { } token && now < (mustNotAsk ? token.ExpiresAt : token.RefreshAt))
            {
                return Task.FromResult(token);
            }

            if (_isByHand)
            {
                throw new ApiException(ApiErrorKind.Configuration, "The token that was set by hand has expired. Set another with Tokens.Set.");
            }

            if (isRefreshing && Enclosing.Value?.Contains(_refresh) == true)
            {
                throw new InvalidOperationException($"{_source.GetType().Name} needs the token that it is fetching. Mark its request IsAnonymous.");
            }

            if (!mustNotAsk)
            {
                var refresh = new TaskCompletionSource<StoredToken>(TaskCreationOptions.RunContinuationsAsynchronously);
                var refused = _refused;
                _refresh = refresh.Task;

                // On the pool, so that the source runs outside the lock and belongs to no caller.
                _ = Task.Run(() => RefreshAsync(refresh, refused));
            }

            return _refresh!;
        }
    }

    private async Task RefreshAsync(TaskCompletionSource<StoredToken> refresh, StoredToken? refused)
    {
        Enclosing.Value = [.. Enclosing.Value ?? [], refresh.Task];
        try
        {
            var (token, fetched) = await _supply.NextAsync(_source, refused, Rest).ConfigureAwait(false);
            lock (_gate)
            {
                _restSeconds = 0;
                _refresh = null;
                _current = token = _isByHand ? _current! : token;
            }

            // The token is in place by now, so a listener may make calls.
            if (fetched is not null)
            {
                _supply.Announce(_source, fetched);
            }

            refresh.SetResult(token);
        }
        catch (Exception fault)
        {
            refresh.SetException(fault);

            // Every waiter may have gone, and the fault must not be reported as unobserved.
            _ = refresh.Task.Exception;
        }
    }

    private void Rest()
    {
        lock (_gate)
        {
            _restSeconds = Math.Clamp(_restSeconds * 2, 1, LongestRestSeconds);
            _restUntil = _clock.GetUtcNow().AddSeconds(_restSeconds);
        }
    }
}
