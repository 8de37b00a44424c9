namespace Mortise;

/// <summary>Provides a service with one instance for each scope.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class ScopedAttribute : LifetimeAttribute
{
    /// <summary>On a module's method: the method is the factory, and its parameters are the dependencies.</summary>
    public ScopedAttribute()
    {
    }

    /// <summary>On a module's class: provides types that can't be type arguments, such as open generics.</summary>
    /// <param name="service">The type that consumers ask for.</param>
    /// <param name="implementation">The class that is built. The default is <paramref name="service"/> itself.</param>
    public ScopedAttribute(Type service, Type? implementation = null)
        : base(service, implementation)
    {
    }
}

/// <summary>Provides a class as itself, with one instance for each scope.</summary>
/// <typeparam name="TService">The class that consumers ask for, and that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ScopedAttribute<TService>() : LifetimeAttribute(typeof(TService));

/// <summary>Provides a service with one instance for each scope.</summary>
/// <typeparam name="TService">The type that consumers ask for.</typeparam>
/// <typeparam name="TImplementation">The class that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ScopedAttribute<TService, TImplementation>() : LifetimeAttribute(typeof(TService), typeof(TImplementation))
    where TImplementation : TService;
