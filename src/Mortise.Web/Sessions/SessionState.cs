using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Mortise.Web;

/// <summary>One request's view of its session: what was loaded, and the changes that wait to be saved. Only changes are written.</summary>
internal sealed partial class SessionState(HttpContext context, SessionCookie cookie, ISessionStore store, TimeSpan storeTimeout) : UnsavedWork
{
    private Dictionary<string, byte[]?> _changes = [];
    private Lazy<SessionId?>? _id;
    private Task<IReadOnlyDictionary<string, byte[]>>? _stored;
    private bool _renews;
    private bool _ends;

    public override bool IsPending => _changes.Count > 0 || _renews || _ends;

    /// <summary>Why the store failed in this request. It isn't asked again, so that a request waits for it only once.</summary>
    public HttpException? Failure { get; private set; }

    /// <summary>Whether a cookie that is set now should survive the browser's closing.</summary>
    public bool OutlivesBrowser { get; set; }

    private SessionId? Id
    {
        get => (_id ??= new(() => cookie.Read(context.Request))).Value;
        set => _id = new(value);
    }

    public static new SessionState Of(HttpContext context)
    {
        if (context.Features.Get<UnsavedWork>() is not SessionState state)
        {
            state = context.RequestServices.GetService<SessionOpener>()?.Invoke(context) ?? throw NoSiteModule();
            context.Features.Set<UnsavedWork>(state);

            // Mortise saves before it answers. This is for code that writes the response itself.
            if (!context.Response.HasStarted)
            {
                context.Response.OnStarting(state.SaveAsync);
            }
        }

        return state;
    }

    public static InvalidOperationException NoSiteModule() =>
        new("Sessions and views need SiteModule. Add it to the app's [Container], or put [Needs<SiteModule>] on a module.");

    public async ValueTask<byte[]?> GetAsync(string key) =>
        _changes.TryGetValue(key, out var changed) ? changed : (await LoadAsync()).GetValueOrDefault(key);

    public async ValueTask<IEnumerable<string>> KeysAsync() => SessionValues.Apply(await LoadAsync(), _changes).Keys;

    /// <summary>Removes a value in the store at once, so that of two parallel requests only one reads it.</summary>
    public async ValueTask<byte[]?> TakeAsync(string key)
    {
        if (_changes.TryGetValue(key, out var changed))
        {
            _changes[key] = null;
            return changed;
        }

        try
        {
            return (await LoadAsync()).ContainsKey(key) && Id is { } id ? await AskAsync(stop => store.TakeAsync(id.Value, key, stop)) : null;
        }
        catch (HttpException failure) when (failure == Failure)
        {
            // A layout looks for a message on every page, and pages that need nothing else must outlive the store. The message waits.
            return null;
        }
    }

    public void Set(string key, byte[]? value)
    {
        RequireOpenResponse();
        _changes[key] = value;
    }

    /// <summary>Changes one value of a session that still exists, and never starts one.</summary>
    public async Task RefreshAsync(string key, byte[] value)
    {
        if (!_ends && Id is { } id)
        {
            await UpdateAsync(id, new() { [key] = value });
        }
    }

    public void Renew()
    {
        RequireOpenResponse();
        _renews = true;
    }

    public void End()
    {
        RequireOpenResponse();
        _ends = true;

        // A farewell is for the next page, whether it was set before or after this.
        _changes = _changes.Where(change => change.Key.StartsWith(SessionValues.Flash, StringComparison.Ordinal)).ToDictionary();
    }

    public override async Task SaveAsync()
    {
        if (!IsPending)
        {
            return;
        }

        var (changes, renews, ends) = (_changes, _renews, _ends);
        (_changes, _renews, _ends) = ([], false, false);
        var kept = SessionValues.None;
        if (Id is { } id)
        {
            if (!renews && !ends && await UpdateAsync(id, changes))
            {
                _stored = _stored is null ? null : Task.FromResult<IReadOnlyDictionary<string, byte[]>>(SessionValues.Apply(await _stored, changes));
                return;
            }

            var held = renews || ends ? await AskAsync(stop => store.RemoveAsync(id.Value, stop)) : null;
            kept = ends || held is null ? kept : held;
        }

        // A session that has expired or was ended is never brought back under its old id.
        await StartAsync(SessionValues.Apply(kept, changes));
    }

    [LoggerMessage(1, LogLevel.Warning, "The session store failed.")]
    private static partial void LogStoreFailure(ILogger log, Exception exception);

    private async Task StartAsync(Dictionary<string, byte[]> values)
    {
        Id = null;
        _stored = null;
        if (values.Keys.All(key => key == SessionValues.Created))
        {
            if (cookie.IsIn(context.Request))
            {
                cookie.Delete(context.Response);
            }

            return;
        }

        var id = cookie.NewId();
        var text = cookie.Protect(id);
        values[SessionValues.Created] = Encoding.ASCII.GetBytes(id.Issued.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture));
        await AskAsync(async stop =>
        {
            await store.CreateAsync(id.Value, values, cookie.LifetimeOf(id), stop);
            return true;
        });
        Id = id;
        _stored = Task.FromResult<IReadOnlyDictionary<string, byte[]>>(values);
        cookie.Write(context.Response, text, OutlivesBrowser);
        context.Response.Headers.CacheControl = "no-store";
    }

    private Task<bool> UpdateAsync(SessionId id, Dictionary<string, byte[]?> changes) =>
        AskAsync(stop => store.UpdateAsync(id.Value, changes, cookie.LifetimeOf(id), stop));

    private Task<IReadOnlyDictionary<string, byte[]>> LoadAsync()
    {
        return _ends ? Task.FromResult(SessionValues.None) : _stored ??= ReadAsync();

        async Task<IReadOnlyDictionary<string, byte[]>> ReadAsync() =>
            (Id is { } id ? await AskAsync(stop => store.LoadAsync(id.Value, cookie.LifetimeOf(id), stop)) : null) ?? SessionValues.None;
    }

    // The client's leaving doesn't cancel a call: a logout must take effect even if nobody waits for the answer.
    private async Task<T> AskAsync<T>(Func<CancellationToken, ValueTask<T>> call)
    {
        if (Failure is not null)
        {
            throw Failure;
        }

        using var patience = new CancellationTokenSource(storeTimeout);
        try
        {
            return await call(patience.Token).AsTask().WaitAsync(patience.Token);
        }
        catch (Exception exception)
        {
            var cause = patience.IsCancellationRequested ? new TimeoutException($"The session store gave no answer in {storeTimeout}.", exception) : exception;
            LogStoreFailure(context.RequestServices.GetRequiredService<ILogger<Session>>(), cause);
            throw Failure = new(503, "Sessions are unavailable just now. Try again shortly.", "SESSION_STORE_UNAVAILABLE", cause);
        }
    }

    private void RequireOpenResponse()
    {
        if (context.Response.HasStarted)
        {
            throw new InvalidOperationException("The session can't change once the response has started, because the change could no longer fail the request.");
        }
    }
}

/// <summary>Makes a request's <see cref="SessionState"/> from the app's services.</summary>
internal delegate SessionState SessionOpener(HttpContext context);
