using Mortise.Generators.Container.Manifests;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Planning;

/// <summary>A module at its place in a container.</summary>
/// <param name="Blame">Where a fault in it is reported if it has no source here: the mention that brought it in.</param>
/// <param name="Describe">C# that gives its plan.</param>
internal sealed record Loaded(ModuleModel Module, SourcePlace? Blame, string Describe);

/// <summary>Puts a container's modules in order: foundations first, and each module after those that it needs, once.</summary>
internal sealed class LoadOrder
{
    private readonly Dictionary<string, ModuleModel> _known = [];
    private readonly HashSet<string> _readManifests = [];
    private readonly List<ModuleModel> _loading = [];
    private readonly HashSet<string> _seen = [];
    private readonly string _assembly;

    public LoadOrder(ContainerModel container, IEnumerable<ModuleModel> sourceModules, ModuleModel app)
    {
        _assembly = container.Assembly;
        foreach (var module in sourceModules)
        {
            _known[module.Type!.Id] = module;
        }

        // The first pass finds the foundations, which any module may name.
        LoadListed(container);
        var foundations = Modules.Append(new(app, container.Place, ""))
            .SelectMany(user => user.Module.Foundations.Select((use, i) => (use, user, position: user.Module.Needs.Count + i)))
            .ToList();
        Modules.Clear();
        Findings.Clear();
        _seen.Clear();
        foreach (var (use, user, position) in foundations)
        {
            Load(use, user.Blame, $"{user.Describe}.Needed({position})");
        }

        LoadListed(container);
    }

    public List<Loaded> Modules { get; } = [];

    /// <summary>The concrete classes in the manifests of the modules' assemblies.</summary>
    public List<ImplicitClass> Classes { get; } = [];

    public List<Finding> Findings { get; } = [];

    public bool IsIncomplete { get; private set; }

    private void LoadListed(ContainerModel container)
    {
        foreach (var use in container.Modules)
        {
            Load(use, container.Place, null);
        }
    }

    /// <param name="throughUser">C# that describes the module by way of the one that needs it, for when the container can't name it.</param>
    private void Load(ModuleUse use, SourcePlace? blame, string? throughUser)
    {
        blame = use.Place ?? blame;
        foreach (var manifest in use.Manifests.Where(manifest => ManifestReader.CanRead(manifest) && _readManifests.Add(manifest)))
        {
            var (read, classes) = ManifestReader.Read(manifest);
            Classes.AddRange(classes);
            if (read is not null)
            {
                _known[read.Type!.Id] = read;
            }
        }

        if (!_known.TryGetValue(use.Type.Id, out var module))
        {
            IsIncomplete = true;
            Findings.Add(Finding.Of(ContainerRules.NewerManifest, blame, use.Type.Display));
            return;
        }

        if (_loading.FindIndex(other => ReferenceEquals(other, module)) is var start and >= 0)
        {
            Findings.Add(Finding.Of(ContainerRules.NeedsCycle, blame, module.Display, string.Join(" -> ", _loading.Skip(start).Append(module).Select(step => step.Display))));
        }

        if (!_seen.Add(use.Type.Id))
        {
            return;
        }

        var describe = throughUser is null || use.Type.IsVisibleFrom(_assembly) ? $"global::Mortise.CompilerServices.ModulePlan.Of<{use.Type.Code}>()" : throughUser;
        _loading.Add(module);
        for (var i = 0; i < module.Needs.Count; i++)
        {
            Load(module.Needs[i], blame, $"{describe}.Needed({i})");
        }

        _loading.RemoveAt(_loading.Count - 1);
        IsIncomplete |= module.IsIncomplete;
        Modules.Add(new(module, blame, describe));
    }
}
