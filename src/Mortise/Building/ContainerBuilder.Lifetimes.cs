namespace Mortise;

// The short ways to add a class or a factory. A class is built as the generator would build it: with the constructor
// marked [ActivatorUtilitiesConstructor], or else the longest, and with its required members filled.
public sealed partial class ContainerBuilder
{
    /// <summary>Provides a service with one instance for the whole container, made by a delegate.</summary>
    public ContainerBuilder Singleton<TService>(Func<Scope, TService> factory) => AddFactory(null, ServiceLifetime.Singleton, factory);

    /// <summary>Provides a named service with one instance for the whole container, made by a delegate.</summary>
    public ContainerBuilder Singleton<TService>(object? name, Func<Scope, TService> factory) => AddFactory(name, ServiceLifetime.Singleton, factory);

    /// <summary>Provides a class as itself, with one instance for the whole container.</summary>
    public ContainerBuilder Singleton<[DynamicallyAccessedMembers(InstancePlan.Members)] TService>(string? name = null) => Singleton<TService, TService>(name);

    /// <summary>Provides a service with one instance for the whole container, built from a class.</summary>
    public ContainerBuilder Singleton<TService, [DynamicallyAccessedMembers(InstancePlan.Members)] TImplementation>(object? name = null)
        where TImplementation : TService => Singleton(typeof(TService), typeof(TImplementation), name);

    /// <summary>Provides a service with one instance for the whole container, built from a class. Both may be open generics.</summary>
    public ContainerBuilder Singleton(Type service, [DynamicallyAccessedMembers(InstancePlan.Members)] Type implementation, object? name = null) =>
        Add(new InstanceDefinition(new(service, name), ServiceLifetime.Singleton, implementation));

    /// <summary>Provides a service with one instance for each scope, made by a delegate.</summary>
    public ContainerBuilder Scoped<TService>(Func<Scope, TService> factory) => AddFactory(null, ServiceLifetime.Scoped, factory);

    /// <summary>Provides a named service with one instance for each scope, made by a delegate.</summary>
    public ContainerBuilder Scoped<TService>(object? name, Func<Scope, TService> factory) => AddFactory(name, ServiceLifetime.Scoped, factory);

    /// <summary>Provides a class as itself, with one instance for each scope.</summary>
    public ContainerBuilder Scoped<[DynamicallyAccessedMembers(InstancePlan.Members)] TService>(string? name = null) => Scoped<TService, TService>(name);

    /// <summary>Provides a service with one instance for each scope, built from a class.</summary>
    public ContainerBuilder Scoped<TService, [DynamicallyAccessedMembers(InstancePlan.Members)] TImplementation>(object? name = null)
        where TImplementation : TService => Scoped(typeof(TService), typeof(TImplementation), name);

    /// <summary>Provides a service with one instance for each scope, built from a class. Both may be open generics.</summary>
    public ContainerBuilder Scoped(Type service, [DynamicallyAccessedMembers(InstancePlan.Members)] Type implementation, object? name = null) =>
        Add(new InstanceDefinition(new(service, name), ServiceLifetime.Scoped, implementation));

    /// <summary>Provides a service with a new instance for each consumer, made by a delegate.</summary>
    public ContainerBuilder Transient<TService>(Func<Scope, TService> factory) => AddFactory(null, ServiceLifetime.Transient, factory);

    /// <summary>Provides a named service with a new instance for each consumer, made by a delegate.</summary>
    public ContainerBuilder Transient<TService>(object? name, Func<Scope, TService> factory) => AddFactory(name, ServiceLifetime.Transient, factory);

    /// <summary>Provides a class as itself, with a new instance for each consumer.</summary>
    public ContainerBuilder Transient<[DynamicallyAccessedMembers(InstancePlan.Members)] TService>(string? name = null) => Transient<TService, TService>(name);

    /// <summary>Provides a service with a new instance for each consumer, built from a class.</summary>
    public ContainerBuilder Transient<TService, [DynamicallyAccessedMembers(InstancePlan.Members)] TImplementation>(object? name = null)
        where TImplementation : TService => Transient(typeof(TService), typeof(TImplementation), name);

    /// <summary>Provides a service with a new instance for each consumer, built from a class. Both may be open generics.</summary>
    public ContainerBuilder Transient(Type service, [DynamicallyAccessedMembers(InstancePlan.Members)] Type implementation, object? name = null) =>
        Add(new InstanceDefinition(new(service, name), ServiceLifetime.Transient, implementation));

    /// <summary>Provides a singleton that <see cref="Container.StartAsync"/> awaits. Asking for it earlier is an error.</summary>
    public ContainerBuilder Singleton<TService>(Func<Scope, CancellationToken, Task<TService>> factory) => Singleton(null, factory);

    /// <summary>Provides a named singleton that <see cref="Container.StartAsync"/> awaits. Asking for it earlier is an error.</summary>
    public ContainerBuilder Singleton<TService>(object? name, Func<Scope, CancellationToken, Task<TService>> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return Add(new AsyncFactoryDefinition(
            ServiceId.Of<TService>(name), "an async delegate", [], async (arguments, stop) => await factory(arguments.Scope.ForDependencies(), stop).ConfigureAwait(false)));
    }

    private ContainerBuilder AddFactory<TService>(object? name, ServiceLifetime lifetime, Func<Scope, TService> factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return Add(new FactoryDefinition(ServiceId.Of<TService>(name), lifetime, factory as Func<Scope, object?> ?? (scope => factory(scope))));
    }
}
