namespace Mortise.Web;

/// <summary>Keeps sessions in this process, up to a number of bytes.</summary>
internal sealed class MemorySessionStore(long limit, TimeProvider clock) : ISessionStore
{
    // Roughly what the objects around a session and around a value take.
    private const int SessionOverhead = 400;
    private const int ValueOverhead = 96;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, LinkedListNode<Entry>> _byId = [];
    private readonly LinkedList<Entry> _byLastUse = [];
    private long _size;

    public ValueTask<IReadOnlyDictionary<string, byte[]>?> LoadAsync(string id, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            var values = Find(id)?.Values;
            if (values is not null)
            {
                Put(id, values, clock.GetUtcNow() + lifetime);
            }

            return new(values);
        }
    }

    public ValueTask CreateAsync(string id, IReadOnlyDictionary<string, byte[]> values, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            Put(id, new Dictionary<string, byte[]>(values), clock.GetUtcNow() + lifetime);
            return default;
        }
    }

    public ValueTask<bool> UpdateAsync(string id, IReadOnlyDictionary<string, byte[]?> changes, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            var entry = Find(id);
            if (entry is not null)
            {
                Put(id, SessionValues.Apply(entry.Values, changes), clock.GetUtcNow() + lifetime);
            }

            return new(entry is not null);
        }
    }

    public ValueTask<byte[]?> TakeAsync(string id, string key, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            if (Find(id) is not { } entry || !entry.Values.TryGetValue(key, out var value))
            {
                return default;
            }

            Put(id, SessionValues.Apply(entry.Values, [new(key, null)]), entry.Expiry);
            return new(value);
        }
    }

    public ValueTask<IReadOnlyDictionary<string, byte[]>?> RemoveAsync(string id, CancellationToken cancellationToken)
    {
        lock (_gate)
        {
            var values = Find(id)?.Values;
            Drop(id);
            return new(values);
        }
    }

    private Entry? Find(string id) => _byId.TryGetValue(id, out var node) && node.Value.Expiry > clock.GetUtcNow() ? node.Value : null;

    private void Put(string id, IReadOnlyDictionary<string, byte[]> values, DateTimeOffset expiry)
    {
        var size = SessionOverhead + values.Sum(pair => ValueOverhead + (2L * pair.Key.Length) + pair.Value.Length);
        if (size > limit)
        {
            throw new InvalidOperationException($"A session of {size} bytes doesn't fit the in-memory store. Store less, or raise Site:Session:MemoryLimit.");
        }

        Drop(id);
        var now = clock.GetUtcNow();
        while (_byLastUse.First?.Value is { } idlest && (_size + size > limit || idlest.Expiry <= now))
        {
            Drop(idlest.Id);
        }

        _byId[id] = _byLastUse.AddLast(new Entry(id, values, expiry, size));
        _size += size;
    }

    private void Drop(string id)
    {
        if (_byId.Remove(id, out var node))
        {
            _byLastUse.Remove(node);
            _size -= node.Value.Size;
        }
    }

    /// <summary>Its values are replaced and never changed, so a request can read them outside the lock.</summary>
    private sealed record Entry(string Id, IReadOnlyDictionary<string, byte[]> Values, DateTimeOffset Expiry, long Size);
}
