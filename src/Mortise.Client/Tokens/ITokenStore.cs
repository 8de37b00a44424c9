namespace Mortise.Client;

/// <summary>Keeps tokens for every application that shares it. A key is a hash, and reveals nothing of the account.</summary>
public interface ITokenStore
{
    /// <summary>The token under a key, expired or not, or null.</summary>
    Task<StoredToken?> GetAsync(string key, CancellationToken cancellationToken);

    /// <summary>Replaces the token under a key. The store may forget it after <paramref name="lifetime"/>.</summary>
    Task SetAsync(string key, StoredToken token, TimeSpan lifetime, CancellationToken cancellationToken);

    /// <summary>Waits for the sole right to refresh a key's token, and holds it until the result is disposed. Disposal must not throw.</summary>
    Task<IAsyncDisposable> LockAsync(string key, CancellationToken cancellationToken);
}
