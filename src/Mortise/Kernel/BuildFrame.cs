namespace Mortise;

/// <summary>
/// A first build that is under way. Frames follow the flow of execution onto other threads, which shows the cycles
/// that pass through a delegate and so can't be seen when nodes are linked.
/// </summary>
internal sealed class BuildFrame : IDisposable
{
    /// <summary>A transient may ask for itself and then stop, as when it builds a tree. This often, it is taken for a cycle.</summary>
    private const int MostRepeats = 16;

    private static readonly AsyncLocal<BuildFrame?> Innermost = new();

    private readonly BuildFrame? _outer;

    /// <summary>Null once the build has ended. A timer that a factory started keeps the frame, but not the container.</summary>
    private volatile Node? _node;
    private Scope? _owner;

    private BuildFrame(Node node, Scope owner, BuildFrame? outer) => (_node, _owner, _outer) = (node, owner, outer);

    public static BuildFrame Enter(Node node, Scope owner)
    {
        var outer = Innermost.Value;
        if (Repeats(node, outer) >= MostRepeats)
        {
            throw Faults.Cycle(PathTo(node.Service));
        }

        return Innermost.Value = new(node, owner, outer);
    }

    public static bool IsBuilding(Node node) => Repeats(node, Innermost.Value) > 0;

    public static bool IsBuilding(Node node, Scope owner)
    {
        var frame = Innermost.Value;
        while (frame is not null && (frame._node != node || frame._owner != owner))
        {
            frame = frame._outer;
        }

        return frame is not null;
    }

    /// <summary>The services that this flow is building, outermost first, and then <paramref name="last"/>.</summary>
    public static List<ServiceId> PathTo(ServiceId last)
    {
        List<ServiceId> path = [last];
        Node? inner = null;
        for (var frame = Innermost.Value; frame is not null; frame = frame._outer)
        {
            if (frame._node is not { } node)
            {
                continue;
            }

            // An extension and the service that it wraps are one step.
            if (inner is null || inner == node || inner.Service != node.Service)
            {
                path.Add(node.Service);
            }

            inner = node;
        }

        path.Reverse();
        return path;
    }

    public void Dispose()
    {
        (_node, _owner) = (null, null);
        Innermost.Value = _outer;
    }

    private static int Repeats(Node node, BuildFrame? frame)
    {
        var repeats = 0;
        for (; frame is not null; frame = frame._outer)
        {
            repeats += frame._node == node ? 1 : 0;
        }

        return repeats;
    }
}
