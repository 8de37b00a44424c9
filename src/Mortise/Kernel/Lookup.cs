using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>Remembers the planner's answers to one kind of question, so that asking again takes no lock.</summary>
internal sealed class Lookup(Planner planner, Asking asking)
{
    private readonly Lock _growing = new();
    private Link?[] _buckets = new Link?[16];
    private int _count;
    private ConcurrentDictionary<ServiceId, Node>? _named;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node? Find(Type type)
    {
        var buckets = _buckets;
        for (var link = buckets[RuntimeHelpers.GetHashCode(type) & (buckets.Length - 1)]; link is not null; link = link.Next)
        {
            if (ReferenceEquals(link.Type, type))
            {
                return link.Node;
            }
        }

        return Add(type);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Node? Find(Type type, object? name) => name is null ? Find(type) : FindNamed(new(type, name));

    /// <summary>A miss isn't remembered, because names may come from users and have no end.</summary>
    private Node? FindNamed(ServiceId service)
    {
        var named = _named ?? LazyInitializer.EnsureInitialized(ref _named, static () => new());
        return named.TryGetValue(service, out var node) ? node : planner.Find(service, asking) is { } found ? named.GetOrAdd(service, found) : null;
    }

    private Node? Add(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        var node = planner.Find(new(type.UnderlyingSystemType), asking);
        lock (_growing)
        {
            var buckets = _buckets;
            if (++_count > buckets.Length / 2)
            {
                var larger = new Link?[buckets.Length * 4];
                foreach (var first in buckets)
                {
                    for (var link = first; link is not null; link = link.Next)
                    {
                        Insert(larger, link.Type, link.Node);
                    }
                }

                buckets = larger;
            }

            Insert(buckets, type, node);
            Volatile.Write(ref _buckets, buckets);
        }

        return node;
    }

    private static void Insert(Link?[] buckets, Type type, Node? node)
    {
        ref var first = ref buckets[RuntimeHelpers.GetHashCode(type) & (buckets.Length - 1)];
        Volatile.Write(ref first, new(type, node, first));
    }

    private sealed class Link(Type type, Node? node, Link? next)
    {
        public readonly Type Type = type;
        public readonly Node? Node = node;
        public readonly Link? Next = next;
    }
}
