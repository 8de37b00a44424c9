using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>Remembers the planner's answers to one kind of question, so that asking again takes no lock.</summary>
internal sealed class Lookup(Planner planner, Asking asking) : TypeMap<Node?>
{
    private TypeMap<ConcurrentDictionary<object, Node>>? _named;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node? Find(Type type, object? name) => name is not null ? FindNamed(type, name) : Find(type) is { } known ? known.Value : AddUnnamed(type);

    private Node? FindNamed(Type type, object name) => _named?.Find(type)?.Value.TryGetValue(name, out var node) == true ? node : AddNamed(type, name);

    /// <summary>A miss isn't remembered, because names may come from users and have no end.</summary>
    private Node? AddNamed(Type type, object name)
    {
        ArgumentNullException.ThrowIfNull(type);
        if (planner.Find(new(type.UnderlyingSystemType, name), asking) is not { } node)
        {
            return null;
        }

        lock (this)
        {
            _named ??= new();
            return (_named.Find(type)?.Value ?? _named.Add(type, new())).GetOrAdd(name, node);
        }
    }

    private Node? AddUnnamed(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        var node = planner.Find(new(type.UnderlyingSystemType), asking);
        lock (this)
        {
            return GetOrAdd(type, node);
        }
    }
}
