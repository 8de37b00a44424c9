namespace Mortise;

/// <summary>A service that is built once and kept in a <see cref="Cell"/>. The thread that builds it holds no lock that another service needs.</summary>
internal abstract class KeptNode(ServiceId service, ServiceLifetime lifetime, Node?[] needs, Recipe recipe) : BuiltNode(service, lifetime, needs, recipe)
{
    public abstract ref Cell CellIn(Scope owner);

    /// <summary>Gives the instance: the one that is there, the one that another thread is building, or else a new one.</summary>
    protected object? Await(Scope owner, ref Cell cell)
    {
        while (true)
        {
            var state = cell.State;
            if (state >= 0)
            {
                Waiting.For(this, owner);
            }
            else if (state != Cell.Free)
            {
                return cell.Instance;
            }
            else if (Interlocked.CompareExchange(ref cell.State, 0, Cell.Free) == Cell.Free)
            {
                return Fill(owner, ref cell);
            }
        }
    }

    /// <summary>Builds the instance for a cell that this thread has claimed. A throw frees the cell, so that the next request tries again.</summary>
    protected object? Fill(Scope owner, ref Cell cell)
    {
        cell.State = Environment.CurrentManagedThreadId;
        object? instance;
        var state = Cell.Free;
        try
        {
            instance = Build(owner);
            var isOwned = NeedsOwner(instance);
            if (isOwned && !(Ownership == Ownership.New && owner.CanOwnIn(ref cell)))
            {
                owner.Own(instance!, Ownership);
                isOwned = false;
            }

            cell.Instance = instance;
            state = isOwned ? Cell.FilledAndOwned : Cell.Filled;
        }
        catch (ResolutionException fault) when (fault.Leaving(this))
        {
            throw;
        }
        finally
        {
            cell.State = state;
        }

        if (state == Cell.FilledAndOwned)
        {
            owner.ConfirmOwnedInCell();
        }

        return instance;
    }
}

internal sealed class ScopedNode(ServiceId service, Node?[] needs, Recipe recipe, int number) : KeptNode(service, ServiceLifetime.Scoped, needs, recipe)
{
    /// <summary>Unique among the container's scoped nodes, and never 0. Its bits lead to the node's cell in a scope.</summary>
    public int Number { get; } = number;

    public override ref Cell CellIn(Scope owner) => ref owner.CellOf(Number, out _);

    public override object? Resolve(Scope scope)
    {
        if (ReferenceEquals(scope, scope.Root) && scope.Root.Options.ValidatesScopes)
        {
            throw Faults.ScopedAtRoot(Service);
        }

        ref var cell = ref scope.CellOf(Number, out var isClaimed);
        return isClaimed ? Fill(scope, ref cell) : cell.Instance ?? Await(scope, ref cell);
    }
}

internal sealed class SingletonNode(ServiceId service, Node?[] needs, Recipe recipe) : KeptNode(service, ServiceLifetime.Singleton, needs, recipe)
{
    private Cell _cell = new() { State = Cell.Free };

    public override ref Cell CellIn(Scope owner) => ref _cell;

    public override object? Resolve(Scope scope) => Shared = Await(scope.Root, ref _cell);
}
