namespace Mortise;

/// <summary>Provides a service with one instance for the whole container.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class SingletonAttribute : LifetimeAttribute
{
    /// <summary>On a module's method: the method is the factory, and its parameters are the dependencies.</summary>
    public SingletonAttribute()
    {
    }

    /// <summary>On a module's class: provides types that can't be type arguments, such as open generics.</summary>
    /// <param name="service">The type that consumers ask for.</param>
    /// <param name="implementation">The class that is built. The default is <paramref name="service"/> itself.</param>
    public SingletonAttribute(Type service, Type? implementation = null)
        : base(service, implementation)
    {
    }
}

/// <summary>Provides a class as itself, with one instance for the whole container.</summary>
/// <typeparam name="TService">The class that consumers ask for, and that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class SingletonAttribute<TService>() : LifetimeAttribute(typeof(TService));

/// <summary>Provides a service with one instance for the whole container.</summary>
/// <typeparam name="TService">The type that consumers ask for.</typeparam>
/// <typeparam name="TImplementation">The class that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class SingletonAttribute<TService, TImplementation>() : LifetimeAttribute(typeof(TService), typeof(TImplementation))
    where TImplementation : TService;
