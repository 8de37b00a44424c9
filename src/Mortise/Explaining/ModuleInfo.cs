namespace Mortise;

/// <summary>What a module provides, extends and needs, as data.</summary>
public sealed class ModuleInfo
{
    internal ModuleInfo(LoadedModule module, IEnumerable<Definition> all)
    {
        var own = (module.Plan?.Definitions ?? all.Where(definition => definition.Module == module.Type && definition is not ModuleDefinition)).ToList();
        Type = module.Type!;
        Provides = own.FindAll(definition => definition is not ExtensionDefinition);
        Extends = [.. own.OfType<ExtensionDefinition>()];
        NeededModules = module.Plan?.NeededModules?.ConvertAll(needed => needed.Type).ToArray() ?? INamesModule.On(Type, inherit: true);

        var supplied = Provides.Select(definition => definition.Service).Append(new(Type)).ToHashSet();
        Needs = [.. own.SelectMany(definition => definition.Dependencies)
            .Concat(module.Plan?.ConsumedServices ?? [])
            .Concat(module.Plan?.Imports?.Select(Dependency.On) ?? [])
            .Where(need => !supplied.Contains(need.Id))
            .Distinct()];
    }

    /// <summary>The module's class.</summary>
    public Type Type { get; }

    /// <summary>Its services, in the order in which it declares them.</summary>
    public IReadOnlyList<Definition> Provides { get; }

    /// <summary>Its extensions.</summary>
    public IReadOnlyList<ExtensionDefinition> Extends { get; }

    /// <summary>The services that it takes or imports, and doesn't provide itself.</summary>
    public IReadOnlyList<Dependency> Needs { get; }

    /// <summary>The modules that are loaded before it.</summary>
    public IReadOnlyList<Type> NeededModules { get; }

    /// <summary>Describes a module without a container. Nothing is built.</summary>
    public static ModuleInfo Of(IModule module)
    {
        var modules = new ModuleSet();
        var builder = new ContainerBuilder(modules).Load(module);
        return new(modules.Loaded[^1], builder.Definitions);
    }

    /// <summary>The module's name.</summary>
    public override string ToString() => Names.Of(Type);
}
