using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>Remembers the planner's answers to one kind of question, so that asking again takes no lock.</summary>
internal sealed class Lookup(Planner planner, Asking asking)
{
    private readonly TypeMap<Node?> _unnamed = new();
    private ConcurrentDictionary<ServiceId, Node>? _named;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node? Find(Type type, object? name) => name is not null ? FindNamed(type, name) : _unnamed.Find(type) is { } known ? known.Value : Add(type);

    /// <summary>A miss isn't remembered, because names may come from users and have no end.</summary>
    private Node? FindNamed(Type type, object name)
    {
        var service = new ServiceId(type, name);
        var named = _named ?? LazyInitializer.EnsureInitialized(ref _named, static () => new());
        return named.TryGetValue(service, out var node) ? node : planner.Find(service, asking) is { } found ? named.GetOrAdd(service, found) : null;
    }

    private Node? Add(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        var node = planner.Find(new(type.UnderlyingSystemType), asking);
        lock (_unnamed)
        {
            return _unnamed.Find(type) is { } known ? known.Value : _unnamed.Add(type, node);
        }
    }
}
