using Microsoft.Extensions.Configuration;

namespace Mortise;

/// <summary>A module as a singleton service: the instance that was passed, or one created from its settings on first use.</summary>
internal sealed class ModuleDefinition : Definition
{
    public ModuleDefinition(LoadedModule module)
        : base(new(module.Type!), ServiceLifetime.Singleton)
    {
        BelongTo(module.Type);
        Loaded = module;
    }

    public LoadedModule Loaded { get; }

    internal override string Method => "the module itself";

    internal override Node Plan(Planner planner, ServiceId service)
    {
        if (Loaded.Instance is { } given)
        {
            return new ValueNode(service, given);
        }

        var configuration = Loaded.Plan!.FromSettings is null ? null : planner.Link(new Dependency(typeof(IConfiguration), IsOptional: true));
        return planner.Built(
            service,
            ServiceLifetime.Singleton,
            [configuration],
            arguments => Loaded.EarlyInstance
                ?? Loaded.Create(arguments.Has(0) ? (IConfiguration?)arguments[0] : null, onlyChecks: false, out var problems)
                ?? throw new StartException([.. problems.Union(new StartCheck(planner.Container).Problems)]),
            Maker.Factory);
    }
}
