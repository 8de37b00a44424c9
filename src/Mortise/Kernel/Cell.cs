namespace Mortise;

/// <summary>The place of one singleton, or of one scoped service in one scope, as a waiting thread names it.</summary>
internal sealed record Cell(KeptNode Node, Scope Owner)
{
    public BuildingThread? Builder => Volatile.Read(ref Node.StateIn(Owner)) as BuildingThread;
}
