using System.Collections.ObjectModel;

namespace Mortise;

/// <summary>A service that is built by calling a class's constructor, then setting its properties, then calling its methods.</summary>
public sealed class InstanceDefinition : Definition
{
    private InstancePlan? _plan;

    /// <summary>Provides <paramref name="service"/> by building <paramref name="implementation"/>. Both may be open generics.</summary>
    /// <param name="service">The service.</param>
    /// <param name="lifetime">How long an instance lives.</param>
    /// <param name="implementation">The class.</param>
    /// <param name="arguments">For the constructor: values, <see cref="ServiceId"/> references and <see cref="Argument"/>s. The other parameters get services.</param>
    public InstanceDefinition(ServiceId service, ServiceLifetime lifetime, [DynamicallyAccessedMembers(InstancePlan.Members)] Type implementation, params object?[] arguments)
        : base(service, lifetime)
    {
        ArgumentNullException.ThrowIfNull(implementation);
        OpenGenerics.RequireImplements(service, implementation);
        Implementation = implementation;
        Arguments = [.. arguments ?? [null]];
    }

    /// <summary>The class that is built.</summary>
    [DynamicallyAccessedMembers(InstancePlan.Members)]
    public Type Implementation { get; }

    /// <summary>The constructor arguments that were given.</summary>
    public IReadOnlyList<object?> Arguments { get; }

    /// <summary>Values or <see cref="ServiceId"/> references for properties, by name.</summary>
    public IReadOnlyDictionary<string, object?> Properties { get; init => field = new Dictionary<string, object?>(value).AsReadOnly(); } = ReadOnlyDictionary<string, object?>.Empty;

    /// <summary>Methods to call on the new instance, in order.</summary>
    public IReadOnlyList<MethodCall> Calls
    {
        get;

        [RequiresUnreferencedCode("The methods are found by name. A delegate does the same without reflection.")]
        init => field = [.. value];
    } = [];

    /// <inheritdoc/>
    public override IReadOnlyList<Dependency> Dependencies => Implementation.IsGenericTypeDefinition ? [] : [.. InstancePlan.Needs];

    internal override string Method => Names.Of(Implementation);

    private InstancePlan InstancePlan => _plan ??= new(Implementation, Arguments, Service.Name, Properties, Calls);

    internal override Node Plan(Planner planner, ServiceId service) =>
        planner.Built(service, Lifetime!.Value, planner.Link(InstancePlan.Needs), InstancePlan.Build, Maker.ConstructorWithValues);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Calls is empty unless the user set it, and was warned there.")]
    internal override Definition? Close(Type service, Registry registry) =>
        OpenGenerics.Close(Implementation, service.GenericTypeArguments) is { } closed
            ? new InstanceDefinition(new(service, Service.Name), Lifetime!.Value, closed, [.. Arguments]) { Properties = Properties, Calls = Calls }.In(Module)
            : null;
}
