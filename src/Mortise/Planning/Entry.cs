namespace Mortise;

/// <summary>A definition at its place in the load order, for one closed type.</summary>
internal sealed class Entry(Definition definition, long order, bool isFromOpen = false)
{
    /// <summary>The entry before it on its <see cref="Shelf"/>.</summary>
    public Entry? Earlier;

    public Definition Definition { get; } = definition;

    public long Order { get; } = order;

    public bool IsFromOpen { get; } = isFromOpen;

    /// <summary>Its node, extensions included. A lookup and a list share it, and so share a singleton.</summary>
    public Node? Node { get; set; }

    /// <summary>Whether the planner is linking it right now, so that meeting it again is a cycle.</summary>
    public bool IsLinking { get; set; }

    /// <summary>For a definition under <see cref="KeyedService.AnyKey"/>, its node for each name.</summary>
    public Dictionary<object, Node> NodesByName => field ??= [];

    public static int ByOrder(Entry first, Entry second) => first.Order.CompareTo(second.Order);
}
