using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A service that generated code builds with a plain constructor or method call.</summary>
internal sealed class CompiledDefinition : Definition
{
    private readonly ServiceLifetime _lifetime;
    private readonly object _maker;
    private readonly Dependency[] _needs;
    private readonly Factory _factory;

    /// <summary><paramref name="maker"/> is the class that is constructed, or the name of the method that is called.</summary>
    public CompiledDefinition(ServiceId service, ServiceLifetime lifetime, Type? module, object maker, Dependency[] needs, Factory factory)
        : base(service, lifetime)
    {
        BelongTo(module);
        _lifetime = lifetime;
        _maker = maker;
        _needs = needs;
        _factory = factory;
    }

    public override IReadOnlyList<Dependency> Dependencies => _maker is Type ? [.. _needs] : ModulePlan.WithoutModule(_needs, Module);

    internal override string Origin => Module is not null ? base.Origin : _maker is Type ? "its own assembly" : "the app";

    internal override string Method => _maker is Type type ? Names.Of(type) : (string)_maker;

    internal override Node Plan(Planner planner, ServiceId service) =>
        planner.Built(service, _lifetime, planner.Link(_needs), _factory, _maker is Type ? Maker.Constructor : Maker.Factory);
}
