namespace Mortise;

/// <summary>A service that a delegate makes.</summary>
public sealed class FactoryDefinition : Definition
{
    /// <summary>Provides <paramref name="service"/> by calling <paramref name="factory"/>.</summary>
    public FactoryDefinition(ServiceId service, ServiceLifetime lifetime, Func<Scope, object?> factory)
        : base(service, lifetime)
    {
        ArgumentNullException.ThrowIfNull(factory);
        RequireClosed();
        Factory = factory;
    }

    /// <summary>The delegate. It is given the scope that will own the service.</summary>
    public Func<Scope, object?> Factory { get; }

    internal override string Method => "a delegate";

    internal override Node Plan(Planner planner, ServiceId service) =>
        planner.Built(service, Lifetime!.Value, [], arguments => Factory(arguments.Scope.ForDependencies()), Maker.Factory);
}
