namespace Mortise;

/// <summary>A second type or name for a service. Both give the same instance.</summary>
public sealed class AliasDefinition : Definition
{
    /// <summary>Makes <paramref name="alias"/> stand for <paramref name="target"/>.</summary>
    public AliasDefinition(ServiceId alias, ServiceId target)
        : base(alias, null)
    {
        ArgumentNullException.ThrowIfNull(target);
        RequireClosed();
        Target = alias.Type.IsAssignableFrom(target.Type)
            ? target
            : throw new ArgumentException($"{alias} can't stand for {target}, which is not of that type.", nameof(target));
    }

    /// <summary>The service that it stands for.</summary>
    public ServiceId Target { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Dependency> Dependencies => [Dependency.On(Target)];

    internal override string Method => $"an alias of {Target}";

    internal override Node Plan(Planner planner, ServiceId service) => planner.Link(Dependency.On(Target))!;
}
