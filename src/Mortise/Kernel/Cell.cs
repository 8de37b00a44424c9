namespace Mortise;

/// <summary>Holds one singleton, or one scoped service of one scope. A new cell counts as claimed by whoever made it.</summary>
internal struct Cell
{
    /// <summary>Nobody has built it, and any thread may claim it.</summary>
    public const int Free = -1;

    public const int Filled = -2;

    /// <summary>Filled, and the scope disposes the instance from here instead of listing it.</summary>
    public const int FilledAndOwned = -3;

    /// <summary>The <see cref="ScopedNode.Number"/> of the service that it is for.</summary>
    public int Number;

    /// <summary>One of the constants; else the id of the thread that builds it, or 0 until that thread has said so.</summary>
    public volatile int State;

    public volatile object? Instance;
}
