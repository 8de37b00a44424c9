namespace Mortise;

/// <summary>A ready object. The container never disposes it, and never calls it if it is a delegate.</summary>
public sealed class ValueDefinition : Definition
{
    /// <summary>Provides <paramref name="value"/> as <paramref name="service"/>.</summary>
    public ValueDefinition(ServiceId service, object? value)
        : base(service, ServiceLifetime.Singleton)
    {
        RequireClosed();
        Value = GivenArguments.Fits(service.Type, value)
            ? value
            : throw new ArgumentException($"{Names.OfValue(value)} can't be the value of {service}.", nameof(value));
    }

    /// <summary>The object.</summary>
    public object? Value { get; }

    internal override string Method => "a value";

    internal override Node Plan(Planner planner, ServiceId service) => new ValueNode(service, Value);
}
