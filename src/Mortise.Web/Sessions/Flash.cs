namespace Mortise.Web;

/// <summary>Session values that are gone once they have been read.</summary>
public sealed class Flash
{
    private readonly Session _session;

    internal Flash(Session session) => _session = session;

    /// <summary>Leaves a value for whichever request reads it first.</summary>
    public void Set<T>(string key, T value) => _session.State.Set(SessionValues.Key(SessionValues.Flash, key), _session.Write(value));

    /// <summary>Reads a value and removes it; the type's default when there is none, or while the store is down.</summary>
    public async ValueTask<T?> TakeAsync<T>(string key) => _session.Read<T>(key, await _session.State.TakeAsync(SessionValues.Key(SessionValues.Flash, key)));

    /// <summary>Reads a message and removes it; null when there is none, or while the store is down.</summary>
    public ValueTask<string?> TakeAsync(string key) => TakeAsync<string>(key);
}
