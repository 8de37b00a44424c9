namespace Mortise.Web;

/// <summary>
/// Where sessions are kept: under each id, named values. Every method must be atomic, and a <c>lifetime</c> starts the
/// session's expiry anew. A store that can't do its work throws, and the request is answered with 503.
/// </summary>
public interface ISessionStore
{
    /// <summary>Returns a session's values, or null when there is none or it has expired.</summary>
    ValueTask<IReadOnlyDictionary<string, byte[]>?> LoadAsync(string id, TimeSpan lifetime, CancellationToken cancellationToken);

    /// <summary>Stores a session under a new id. It has at least one value, and one of them is never removed.</summary>
    ValueTask CreateAsync(string id, IReadOnlyDictionary<string, byte[]> values, TimeSpan lifetime, CancellationToken cancellationToken);

    /// <summary>Sets these values, removes those that are null, and leaves the others. If the session is gone, it writes nothing and returns false.</summary>
    ValueTask<bool> UpdateAsync(string id, IReadOnlyDictionary<string, byte[]?> changes, TimeSpan lifetime, CancellationToken cancellationToken);

    /// <summary>Removes one value and returns it, or null when there is none. Of two calls at once, only one gets it.</summary>
    ValueTask<byte[]?> TakeAsync(string id, string key, CancellationToken cancellationToken);

    /// <summary>Removes a session and returns what it held, or null when there was none.</summary>
    ValueTask<IReadOnlyDictionary<string, byte[]>?> RemoveAsync(string id, CancellationToken cancellationToken);
}
