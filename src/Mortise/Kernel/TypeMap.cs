using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>
/// A table by type that any number of threads may read while one writes. The platform's dictionaries would do, but each form
/// of them takes a new process longer to load than linking a service does, and adds some 45 types to a native binary.
/// </summary>
internal class TypeMap<T>
    where T : class?
{
    private volatile Link?[] _buckets = new Link?[16];
    private int _count;

    public IEnumerable<T> Values
    {
        get
        {
            foreach (var first in _buckets)
            {
                for (var link = first; link is not null; link = link.Next)
                {
                    yield return link.Value;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Link? Find(Type type)
    {
        var buckets = _buckets;
        var link = buckets[RuntimeHelpers.GetHashCode(type) & (buckets.Length - 1)];
        while (link is not null && !ReferenceEquals(link.Type, type))
        {
            link = link.Next;
        }

        return link;
    }

    /// <summary>The value that the type has already, or else this one.</summary>
    public T GetOrAdd(Type type, T value) => Find(type) is { } known ? known.Value : Add(type, value);

    /// <summary>Adds a type that isn't there yet.</summary>
    public T Add(Type type, T value)
    {
        var buckets = _buckets;
        if (++_count > buckets.Length / 2)
        {
            var larger = new Link?[buckets.Length * 4];
            foreach (var first in buckets)
            {
                for (var link = first; link is not null; link = link.Next)
                {
                    Insert(larger, link.Type, link.Value);
                }
            }

            buckets = larger;
        }

        Insert(buckets, type, value);
        _buckets = buckets;
        return value;
    }

    private static void Insert(Link?[] buckets, Type type, T value)
    {
        ref var first = ref buckets[RuntimeHelpers.GetHashCode(type) & (buckets.Length - 1)];
        Volatile.Write(ref first, new(type, value, first));
    }

    internal sealed class Link(Type type, T value, Link? next)
    {
        public readonly Type Type = type;
        public readonly T Value = value;
        public readonly Link? Next = next;
    }
}
