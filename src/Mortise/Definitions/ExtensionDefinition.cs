using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A step that wraps or adjusts a service, whichever definition provides it.</summary>
public sealed class ExtensionDefinition : Definition
{
    private readonly Dependency[] _needs;
    private readonly Factory? _extend;
    private readonly Func<Type, Registry, Definition?>? _close;

    /// <summary>Extends <paramref name="service"/> with a delegate that takes the scope and the service so far.</summary>
    /// <param name="service">The service.</param>
    /// <param name="extend">Returns the service to use from here on.</param>
    /// <param name="standsAlone">Whether it is called with null when nothing provides the service. By default that is an error.</param>
    public ExtensionDefinition(ServiceId service, Func<Scope, object?, object?> extend, bool standsAlone = false)
        : this(service, "a delegate", standsAlone, [], arguments => extend(arguments.Scope.ForDependencies(), arguments.Has(0) ? arguments[0] : null))
    {
        ArgumentNullException.ThrowIfNull(extend);
        RequireClosed();
    }

    /// <summary>The factory's argument 0 is the service so far, and <paramref name="needs"/> follow it.</summary>
    internal ExtensionDefinition(ServiceId service, string method, bool standsAlone, Dependency[] needs, Factory extend)
        : base(service, null)
    {
        Method = method;
        StandsAlone = standsAlone;
        _needs = needs;
        _extend = extend;
    }

    /// <summary>An extension of an open generic.</summary>
    internal ExtensionDefinition(ServiceId service, string method, Func<Type, Registry, Definition?> close)
        : base(service, null)
    {
        Method = method;
        _needs = [];
        _close = close;
    }

    /// <summary>Whether it provides the service, as a singleton, when nothing else does.</summary>
    public bool StandsAlone { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Dependency> Dependencies => ModulePlan.WithoutModule(_needs, Module);

    internal override string Method { get; }

    /// <summary>Extends with a class whose constructor takes the service so far.</summary>
    internal static ExtensionDefinition Decorating(ServiceId service, [DynamicallyAccessedMembers(InstancePlan.Members)] Type decorator)
    {
        OpenGenerics.RequireImplements(service, decorator);
        if (decorator.IsGenericTypeDefinition)
        {
            return new(service, Names.Of(decorator), (closed, _) =>
                OpenGenerics.Close(decorator, closed.GenericTypeArguments) is { } type ? Decorating(service with { Type = closed }, type) : null);
        }

        // A reference is always a plan's first need, which is where an extension finds the service so far.
        var plan = new InstancePlan(decorator, [service], service.Name);
        return new(service, Names.Of(decorator), standsAlone: false, plan.Needs[1..], plan.Build);
    }

    internal override Node Plan(Planner planner, ServiceId service) => Wrap(planner, service, null);

    internal Node Wrap(Planner planner, ServiceId service, Node? previous) =>
        planner.Built(service, previous?.Lifetime ?? ServiceLifetime.Singleton, [previous, .. planner.Link(_needs)], _extend!, Maker.Factory);

    internal override Definition? Close(Type service, Registry registry) => _close?.Invoke(service, registry)?.In(Module);
}
