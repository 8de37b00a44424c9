using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A service that a factory builds, and that a scope then owns.</summary>
internal abstract class BuiltNode(ServiceId service, ServiceLifetime lifetime, Node?[] needs, Recipe recipe) : Node(service, lifetime, needs)
{
    /// <summary>Chains up to this height fit in the stack that is checked for when a service is asked for.</summary>
    private const int SafeHeight = 32;

    private readonly Factory _factory = recipe.Factory;
    private readonly CreationRules? _rules = recipe.Rules;

    /// <summary>A node that has been built once is in no cycle, so from then on it can skip the watch for one.</summary>
    private bool _isProven;
    private bool _isPlain;

    /// <summary>A constructor always gives the same class, so its first instance settles this.</summary>
    private bool _mayBeDisposable = true;

    /// <summary>Whether each instance is known to be new. A factory, unlike a constructor, may return one that has an owner.</summary>
    public bool IsFresh { get; } = recipe.IsFresh;

    /// <summary>Builds an instance and gives it to <paramref name="owner"/>.</summary>
    /// <param name="owner">The scope that it takes its dependencies from.</param>
    /// <param name="cell">Where it will be kept, unless it is transient.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected object? Build(Scope owner, Cell? cell)
    {
        object? instance;
        try
        {
            instance = _isPlain ? _factory(new(Needs, owner)) : BuildWithCare(owner, cell);
        }
        catch (ResolutionException fault) when (fault.Leaving(this))
        {
            throw;
        }

        if (_mayBeDisposable && instance is IDisposable or IAsyncDisposable)
        {
            owner.Own(instance, IsFresh ? Ownership.New : Ownership.Claimed);
        }

        return instance;
    }

    /// <summary>Builds the instance for a cell that this thread has claimed.</summary>
    protected object? Fill(Scope owner, Cell cell)
    {
        var isBuilt = false;
        try
        {
            var instance = Build(owner, cell);
            cell.Publish(instance);
            isBuilt = true;
            return instance;
        }
        finally
        {
            if (!isBuilt)
            {
                cell.Release();
            }
        }
    }

    private object? BuildWithCare(Scope owner, Cell? cell)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Faults.TooDeep(Service);
        }

        using var frame = _isProven ? null : BuildFrame.Enter(this, cell);
        var instance = _factory(new(Needs, owner));
        _rules?.Apply(owner, instance, IsFresh ? Ownership.New : Ownership.Claimed);
        _mayBeDisposable = !IsFresh || instance is IDisposable or IAsyncDisposable;
        _isProven = true;
        _isPlain = _rules is null && Height <= SafeHeight;
        return instance;
    }
}

internal readonly record struct Recipe(Factory Factory, bool IsFresh, CreationRules? Rules);

internal sealed class TransientNode(ServiceId service, Node?[] needs, Recipe recipe) : BuiltNode(service, ServiceLifetime.Transient, needs, recipe)
{
    public override object? Resolve(Scope scope) => Build(scope, null);
}

internal sealed class ScopedNode(ServiceId service, Node?[] needs, Recipe recipe, int number) : BuiltNode(service, ServiceLifetime.Scoped, needs, recipe)
{
    /// <summary>Unique among the container's scoped nodes. Its bits lead to the node's cell in a scope.</summary>
    public int Number { get; } = number;

    public override object? Resolve(Scope scope)
    {
        if (ReferenceEquals(scope, scope.Root) && scope.Root.Options.ValidatesScopes)
        {
            throw Faults.ScopedAtRoot(Service);
        }

        var cell = scope.CellOf(this, out var isClaimed);
        return !isClaimed && cell.Await(out var instance) ? instance : Fill(scope, cell);
    }
}

internal sealed class SingletonNode : BuiltNode
{
    private readonly Cell _cell;

    public SingletonNode(ServiceId service, Node?[] needs, Recipe recipe)
        : base(service, ServiceLifetime.Singleton, needs, recipe) => _cell = new(this, null);

    public override object? Resolve(Scope scope) => Shared = _cell.Await(out var instance) ? instance : Fill(scope.Root, _cell);
}
