namespace Mortise;

/// <summary>A service that a method of another service makes.</summary>
public sealed class MethodDefinition : Definition
{
    private readonly MethodPlan _plan;

    /// <summary>Provides <paramref name="service"/> by making <paramref name="call"/> on <paramref name="owner"/>.</summary>
    [RequiresUnreferencedCode("The method is found by name. A delegate does the same without reflection.")]
    public MethodDefinition(ServiceId service, ServiceLifetime lifetime, ServiceId owner, MethodCall call)
        : base(service, lifetime)
    {
        ArgumentNullException.ThrowIfNull(owner);
        ArgumentNullException.ThrowIfNull(call);
        RequireClosed();
        Owner = owner;
        Call = call;
        _plan = MethodPlan.Choose(owner.Type, call);
        if (!service.Type.IsAssignableFrom(_plan.ReturnType))
        {
            throw new ArgumentException($"{Method} returns {Names.Of(_plan.ReturnType)}, which can't be {service}.", nameof(call));
        }
    }

    /// <summary>The service whose method is called.</summary>
    public ServiceId Owner { get; }

    /// <summary>The method and its arguments.</summary>
    public MethodCall Call { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Dependency> Dependencies => [Dependency.On(Owner), .. _plan.Needs];

    internal override string Method => $"{Owner}.{Call.Method}";

    internal override Node Plan(Planner planner, ServiceId service) =>
        planner.Built(service, Lifetime!.Value, planner.Link([.. Dependencies]), arguments => _plan.Invoke(arguments[0]!, arguments, 1), Maker.Factory);
}
