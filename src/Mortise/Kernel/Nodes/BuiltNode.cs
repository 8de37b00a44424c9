using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A service that a factory builds, and that a scope then owns. As it is, it builds anew each time.</summary>
internal class BuiltNode(ServiceId service, ServiceLifetime lifetime, Node?[] needs, Recipe recipe) : Node(service, lifetime, needs)
{
    /// <summary>Chains up to this height fit in the stack that is checked for when a service is asked for.</summary>
    private const int SafeHeight = 32;

    private readonly Factory _factory = recipe.Factory;
    private readonly CreationRules? _rules = recipe.Rules;
    private readonly Ownership _ownership = recipe.IsFresh ? Ownership.New : Ownership.Claimed;

    /// <summary>A node that has been built once is in no cycle, so from then on it can skip the watch for one.</summary>
    private bool _isProven;
    private bool _isPlain;

    /// <summary>A constructor always gives the same class, so its first instance settles this.</summary>
    private bool _mayBeDisposable = true;

    /// <summary>Builds an instance from the services of <paramref name="scope"/>, and gives it to that scope.</summary>
    public override object? Resolve(Scope scope)
    {
        object? instance;
        try
        {
            instance = _isPlain ? _factory(new(Needs, scope)) : BuildWithCare(scope);
        }
        catch (ResolutionException fault) when (fault.Leaving(this))
        {
            throw;
        }

        if (_mayBeDisposable && instance is IDisposable or IAsyncDisposable)
        {
            scope.Own(instance, _ownership);
        }

        return instance;
    }

    private object? BuildWithCare(Scope owner)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Faults.TooDeep(Service);
        }

        using var frame = _isProven ? null : BuildFrame.Enter(this, owner);
        var instance = _factory(new(Needs, owner));
        _rules?.Apply(owner, instance, _ownership);
        _mayBeDisposable = _ownership != Ownership.New || instance is IDisposable or IAsyncDisposable;
        _isProven = true;
        _isPlain = _rules is null && Height <= SafeHeight;
        return instance;
    }
}

/// <param name="Factory">Builds the instance.</param>
/// <param name="IsFresh">Whether each instance is known to be new. A factory, unlike a constructor, may return one that has an owner.</param>
/// <param name="Rules">What is applied to each instance.</param>
internal readonly record struct Recipe(Factory Factory, bool IsFresh, CreationRules? Rules);
