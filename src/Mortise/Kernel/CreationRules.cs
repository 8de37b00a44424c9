using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>The builder's <see cref="ContainerBuilder.OnCreated"/> rules, each applied once to each instance of its type.</summary>
internal sealed class CreationRules(CreationRule[] rules)
{
    private readonly ConditionalWeakTable<object, object?> _done = [];

    /// <summary>If a rule throws, the instance is still given to <paramref name="owner"/> to dispose.</summary>
    public void Apply(Scope owner, object? instance, Ownership ownership)
    {
        if (instance is null || !Array.Exists(rules, rule => rule.Type.IsInstanceOfType(instance)) || !_done.TryAdd(instance, null))
        {
            return;
        }

        try
        {
            foreach (var rule in Array.FindAll(rules, rule => rule.Type.IsInstanceOfType(instance)))
            {
                rule.Apply(owner.ForDependencies(), instance);
            }
        }
        catch when (instance is IDisposable or IAsyncDisposable)
        {
            owner.Own(instance, ownership);
            throw;
        }
    }
}

internal sealed record CreationRule(Type Type, Action<Scope, object> Apply);
