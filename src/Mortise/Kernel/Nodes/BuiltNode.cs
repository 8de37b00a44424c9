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
    private readonly Maker _maker = recipe.Maker;

    /// <summary>A node that has been built once is in no cycle, so from then on it can skip the watch for one.</summary>
    private bool _isProven;
    private bool _isPlain;

    /// <summary>Building it again takes only constructors and finished singletons, so it meets no fault whose path must be recorded.</summary>
    private bool _isQuiet;

    /// <summary>Quiet, and not disposable: there is nothing to do but call the factory.</summary>
    private bool _isBare;

    /// <summary>A constructor always gives the same class, so its first instance settles this.</summary>
    private Disposable _disposable;

    private enum Disposable : byte
    {
        Sometimes,
        Always,
        Never,
    }

    protected Ownership Ownership => _maker == Maker.Factory ? Ownership.Claimed : Ownership.New;

    /// <summary>Builds an instance from the services of <paramref name="scope"/>, and gives it to that scope.</summary>
    /// <remarks>Outside a scope even a quiet node can meet a fault, which is a scoped service below it.</remarks>
    public override object? Resolve(Scope scope) => _isBare && !ReferenceEquals(scope, scope.Root) ? _factory(new(Needs, scope)) : BuildAndOwn(scope);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected object? Build(Scope owner) => _isPlain ? _factory(new(Needs, owner)) : BuildWithCare(owner);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool NeedsOwner(object? instance) => _disposable == Disposable.Always || (_disposable == Disposable.Sometimes && instance is IDisposable or IAsyncDisposable);

    private object? BuildAndOwn(Scope scope)
    {
        object? instance;
        try
        {
            instance = Build(scope);
        }
        catch (ResolutionException fault) when (fault.Leaving(this))
        {
            throw;
        }

        if (NeedsOwner(instance))
        {
            scope.Own(instance!, Ownership);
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
        _rules?.Apply(owner, instance, Ownership);
        _disposable = _maker == Maker.Factory ? Disposable.Sometimes : instance is IDisposable or IAsyncDisposable ? Disposable.Always : Disposable.Never;
        _isProven = true;
        _isPlain = _rules is null && Height <= SafeHeight;

        var isQuiet = _isPlain && _maker == Maker.Constructor;
        foreach (var need in Needs)
        {
            isQuiet &= need is null or { Shared: not null } or BuiltNode { _isQuiet: true };
        }

        _isQuiet = isQuiet;
        _isBare = isQuiet && _disposable == Disposable.Never;
        return instance;
    }
}
