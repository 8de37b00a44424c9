using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A singleton that <see cref="Container.StartAsync"/> awaits.</summary>
internal sealed class AsyncFactoryDefinition(ServiceId service, string method, Dependency[] needs, AsyncFactory factory)
    : Definition(service, ServiceLifetime.Singleton)
{
    public override IReadOnlyList<Dependency> Dependencies => ModulePlan.WithoutModule(needs, Module);

    internal override string Method => method;

    internal override Node Plan(Planner planner, ServiceId service) => planner.Awaited(service, planner.Link(needs), factory);
}
