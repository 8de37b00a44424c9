using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>
/// A service that is built once and kept in a cell. The cell's state is null while it is free, the
/// <see cref="BuildingThread"/> that has claimed it, and then the instance. That thread holds no lock that another service needs.
/// </summary>
internal abstract class KeptNode(ServiceId service, ServiceLifetime lifetime, Node?[] needs, Recipe recipe) : BuiltNode(service, lifetime, needs, recipe)
{
    private static readonly object NullInstance = new();

    public abstract ref object? StateIn(Scope owner);

    /// <summary>Gives the instance: the one that is there, the one that another thread is building, or else a new one.</summary>
    protected object? Await(Scope owner, ref object? state)
    {
        while (true)
        {
            var seen = Volatile.Read(ref state);
            if (seen is BuildingThread)
            {
                BuildingThread.Current.WaitFor(new(this, owner));
            }
            else if (seen is not null)
            {
                return ReferenceEquals(seen, NullInstance) ? null : seen;
            }
            else if (Interlocked.CompareExchange(ref state, BuildingThread.Current, null) is null)
            {
                return Fill(owner, ref state);
            }
        }
    }

    /// <summary>Builds the instance for a cell that this thread has claimed. A throw frees the cell, so that the next request tries again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected object? Fill(Scope owner, ref object? state)
    {
        object? kept = null;
        try
        {
            var instance = base.Resolve(owner);
            kept = instance ?? NullInstance;
            return instance;
        }
        finally
        {
            Volatile.Write(ref state, kept);
        }
    }
}

internal sealed class ScopedNode(ServiceId service, Node?[] needs, Recipe recipe, int number) : KeptNode(service, ServiceLifetime.Scoped, needs, recipe)
{
    /// <summary>Unique among the container's scoped nodes. Its bits lead to the node's cell in a scope.</summary>
    public int Number { get; } = number;

    public override ref object? StateIn(Scope owner) => ref owner.StateOf(this, out _);

    public override object? Resolve(Scope scope)
    {
        if (ReferenceEquals(scope, scope.Root) && scope.Root.Options.ValidatesScopes)
        {
            throw Faults.ScopedAtRoot(Service);
        }

        ref var state = ref scope.StateOf(this, out var isClaimed);
        return isClaimed ? Fill(scope, ref state) : Await(scope, ref state);
    }
}

internal sealed class SingletonNode(ServiceId service, Node?[] needs, Recipe recipe) : KeptNode(service, ServiceLifetime.Singleton, needs, recipe)
{
    private object? _state;

    public override ref object? StateIn(Scope owner) => ref _state;

    public override object? Resolve(Scope scope) => Shared = Await(scope.Root, ref _state);
}
