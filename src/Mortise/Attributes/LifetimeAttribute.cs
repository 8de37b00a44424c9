namespace Mortise;

/// <summary>What <c>[Singleton]</c>, <c>[Scoped]</c> and <c>[Transient]</c> have in common.</summary>
public abstract class LifetimeAttribute : Attribute
{
    private protected LifetimeAttribute(Type? service = null, Type? implementation = null)
    {
        Service = service;
        Implementation = implementation ?? service;
    }

    /// <summary>The type that consumers ask for. Null on a factory method, whose return type says it.</summary>
    public Type? Service { get; }

    /// <summary>The class that is built. Null on a factory method.</summary>
    public Type? Implementation { get; }

    /// <summary>The name of a service that is declared on the module's class. A factory method takes <see cref="NamedAttribute">[Named]</see> instead.</summary>
    public object? Name { get; set; }
}
