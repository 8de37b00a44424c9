namespace Mortise;

/// <summary>
/// The place of one singleton, or of one scoped service in one scope. The thread that claims it builds the instance,
/// and holds no lock that any other service needs.
/// </summary>
internal sealed class Cell(Node node, BuildingThread? claimedBy)
{
    /// <summary>A scope's cells form a tree that branches on the bits of the node's number, and grows without a lock.</summary>
    public Cell? Even;
    public Cell? Odd;

    private static readonly object NullInstance = new();

    /// <summary>Null when free, the <see cref="BuildingThread"/> while claimed, and then the instance.</summary>
    private volatile object? _state = claimedBy;

    public Node Node { get; } = node;

    public BuildingThread? Builder => _state as BuildingThread;

    /// <summary>Gives the instance, waiting for another thread if need be; or claims the cell and returns false.</summary>
    public bool Await(out object? instance)
    {
        while (true)
        {
            var state = _state;
            if (state is BuildingThread)
            {
                BuildingThread.Current.WaitFor(this);
            }
            else if (state is not null)
            {
                instance = ReferenceEquals(state, NullInstance) ? null : state;
                return true;
            }
            else if (Interlocked.CompareExchange(ref _state, BuildingThread.Current, null) is null)
            {
                instance = null;
                return false;
            }
        }
    }

    public void Publish(object? instance) => _state = instance ?? NullInstance;

    /// <summary>Frees the cell after a throw, so that the next request tries again.</summary>
    public void Release() => _state = null;
}
