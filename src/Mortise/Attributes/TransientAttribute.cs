namespace Mortise;

/// <summary>Provides a service with a new instance for each consumer.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method, AllowMultiple = true, Inherited = false)]
public sealed class TransientAttribute : LifetimeAttribute
{
    /// <summary>On a module's method: the method is the factory, and its parameters are the dependencies.</summary>
    public TransientAttribute()
    {
    }

    /// <summary>On a module's class: provides types that can't be type arguments, such as open generics.</summary>
    /// <param name="service">The type that consumers ask for.</param>
    /// <param name="implementation">The class that is built. The default is <paramref name="service"/> itself.</param>
    public TransientAttribute(Type service, Type? implementation = null)
        : base(service, implementation)
    {
    }
}

/// <summary>Provides a class as itself, with a new instance for each consumer.</summary>
/// <typeparam name="TService">The class that consumers ask for, and that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class TransientAttribute<TService>() : LifetimeAttribute(typeof(TService));

/// <summary>Provides a service with a new instance for each consumer.</summary>
/// <typeparam name="TService">The type that consumers ask for.</typeparam>
/// <typeparam name="TImplementation">The class that is built.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class TransientAttribute<TService, TImplementation>() : LifetimeAttribute(typeof(TService), typeof(TImplementation))
    where TImplementation : TService;
