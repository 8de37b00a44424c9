namespace Mortise;

/// <summary>An immutable description of how one service is provided or extended.</summary>
public abstract class Definition
{
    private protected Definition(ServiceId service, ServiceLifetime? lifetime)
    {
        ArgumentNullException.ThrowIfNull(service?.Type, nameof(service));
        Service = service;
        Lifetime = lifetime;
    }

    /// <summary>The service that it provides or extends.</summary>
    public ServiceId Service { get; }

    /// <summary>How long an instance lives. Null for an alias and an extension, which keep their target's lifetime.</summary>
    public ServiceLifetime? Lifetime { get; }

    /// <summary>The module that it came from. Null if it was added to a builder or an <c>IServiceCollection</c> directly.</summary>
    public Type? Module { get; private set; }

    /// <summary>The services that it is known to take. What a delegate asks for can't be seen.</summary>
    public virtual IReadOnlyList<Dependency> Dependencies => [];

    /// <summary>Who made it, as messages say it.</summary>
    internal virtual string Origin => Module is null ? "the builder" : Names.Of(Module);

    /// <summary>How it makes the service, such as the class's name. Never a value, which may be a secret.</summary>
    internal abstract string Method { get; }

    /// <summary>Such as <c>IClock: SystemClock in MailModule</c>. A value is never shown.</summary>
    public override string ToString() => $"{Service}: {Method} in {Origin}";

    /// <summary>Makes the node that provides <paramref name="service"/>, which differs from <see cref="Service"/> only for a catch-all name.</summary>
    internal abstract Node Plan(Planner planner, ServiceId service);

    /// <summary>For an open generic, its form for one closed type; null if the constraints don't fit.</summary>
    internal virtual Definition? Close(Type service, Registry registry) => null;

    internal Definition In(Type? module)
    {
        if (module == Module)
        {
            return this;
        }

        var copy = (Definition)MemberwiseClone();
        copy.Module = module;
        return copy;
    }

    /// <summary>Sets the module of a definition that nobody else has seen yet.</summary>
    private protected void BelongTo(Type? module) => Module = module;

    private protected void RequireClosed()
    {
        if (Service.Type.ContainsGenericParameters)
        {
            throw new ArgumentException($"{Service} is an open generic, which only a class can provide. Use an {nameof(InstanceDefinition)}.");
        }
    }
}
