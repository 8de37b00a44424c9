namespace Mortise;

// The short ways to add values, aliases and extensions, and the rules that apply across definitions.
public sealed partial class ContainerBuilder
{
    /// <summary>Provides a ready object. The container never disposes it, and never calls it if it is a delegate.</summary>
    public ContainerBuilder Value<TService>(TService value) => Value(null, value);

    /// <summary>Provides a ready object under a name. The container never disposes it, and never calls it if it is a delegate.</summary>
    public ContainerBuilder Value<TService>(object? name, TService value) => Add(new ValueDefinition(ServiceId.Of<TService>(name), value));

    /// <summary>Offers a service under a second type or name. Both give the same instance.</summary>
    public ContainerBuilder Alias<TAlias, TTarget>(object? name = null, object? targetName = null)
        where TTarget : TAlias => Add(new AliasDefinition(ServiceId.Of<TAlias>(name), ServiceId.Of<TTarget>(targetName)));

    /// <summary>Wraps or adjusts a service, whether it is defined before or after this.</summary>
    /// <param name="extend">Takes the scope and the service so far, and returns the service to use from here on.</param>
    public ContainerBuilder Extend<TService>(Func<Scope, TService, TService> extend) => Extend(null, extend);

    /// <summary>Wraps or adjusts a named service, whether it is defined before or after this.</summary>
    /// <param name="name">The service's name.</param>
    /// <param name="extend">Takes the scope and the service so far, and returns the service to use from here on.</param>
    public ContainerBuilder Extend<TService>(object? name, Func<Scope, TService, TService> extend)
    {
        ArgumentNullException.ThrowIfNull(extend);
        return Add(new ExtensionDefinition(ServiceId.Of<TService>(name), (scope, previous) => extend(scope, (TService)previous!)));
    }

    /// <summary>Wraps a service in a class whose constructor takes it. If both are open generics, each closed form that fits the class's constraints is wrapped.</summary>
    public ContainerBuilder Extend(Type service, [DynamicallyAccessedMembers(InstancePlan.Members)] Type decorator, object? name = null)
    {
        ArgumentNullException.ThrowIfNull(service);
        ArgumentNullException.ThrowIfNull(decorator);
        return Add(ExtensionDefinition.Decorating(new(service, name), decorator));
    }

    /// <summary>Calls <paramref name="rule"/>, once, on each <typeparamref name="T"/> that the container builds, under whichever type it is provided.</summary>
    public ContainerBuilder OnCreated<T>(Action<Scope, T> rule)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(rule);
        ThrowIfFrozen();
        _modules.Rules.Add(new(typeof(T), (scope, instance) => rule(scope, (T)instance)));
        return this;
    }

    /// <summary>Builds any concrete class that nothing provides as a transient, except those of .NET itself. It is off by default.</summary>
    [RequiresUnreferencedCode("Constructors are found by reflection. Provide each class, or use a module, whose concrete dependencies are compiled.")]
    public ContainerBuilder AutoWire()
    {
        ThrowIfFrozen();
        _modules.AutoWire = static type =>
            type is { IsClass: true, IsAbstract: false, IsArray: false, ContainsGenericParameters: false } && !type.IsAssignableTo(typeof(Delegate)) && !IsPlatform(type)
                ? new InstanceDefinition(new(type), ServiceLifetime.Transient, type)
                : null;
        return this;
    }

    /// <summary>A guessed <c>string</c>, <c>List&lt;T&gt;</c> or <c>HttpClient</c> would hide a missing service.</summary>
    private static bool IsPlatform(Type type) => type.Namespace?.Split('.')[0] is "System" or "Microsoft";
}
