using Mortise.CompilerServices;

namespace Mortise;

/// <summary>The modules that a builder or a service collection has loaded so far.</summary>
internal sealed class ModuleSet
{
    /// <summary>In load order.</summary>
    public List<LoadedModule> Loaded { get; } = [];

    /// <summary>Also holds those that are still loading what they need.</summary>
    public TypeMap<LoadedModule> ByType { get; } = new();

    public HashSet<Type> Containers { get; } = [];

    public List<CreationRule> Rules { get; } = [];

    public Func<Type, Definition?>? AutoWire { get; set; }

    /// <summary>The plan of the compiled container that was loaded first, if any.</summary>
    public ContainerPlan? ContainerPlan { get; set; }

    /// <summary>Creates that container's own class, so that its services can ask for it.</summary>
    public Func<ContainerSetup, Container>? CreateCompiled { get; set; }

    public Container CreateContainer(List<Definition> definitions, ContainerOptions options, IServiceProvider? parent)
    {
        var registry = new Registry(definitions, this) { AutoWire = AutoWire, Rules = Rules.Count == 0 ? null : new([.. Rules]) };
        var setup = new ContainerSetup(registry, options, parent);
        return CreateCompiled?.Invoke(setup) ?? new Container(setup);
    }
}
