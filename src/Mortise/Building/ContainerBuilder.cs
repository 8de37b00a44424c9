using Mortise.CompilerServices;

namespace Mortise;

/// <summary>
/// Puts a container together at run time, from modules and from definitions written by hand. The rules are those of a
/// compiled container; what the compiler would check, <see cref="Container.StartAsync"/> checks.
/// </summary>
public sealed partial class ContainerBuilder
{
    private readonly List<Definition> _definitions = [];
    private readonly ModuleSet _modules;

    /// <summary>Foundations go ahead of everything else. These count what they have added so far.</summary>
    private int _foundationDefinitions;
    private int _foundationModules;

    /// <summary>The hand-written module that is adding definitions right now.</summary>
    private Type? _loading;
    private bool _isFrozen;

    /// <summary>Creates an empty builder.</summary>
    public ContainerBuilder()
        : this(new())
    {
    }

    internal ContainerBuilder(ModuleSet modules)
    {
        _modules = modules;
        _foundationModules = modules.Loaded.Count;
    }

    /// <summary>The definitions so far, in load order.</summary>
    public IReadOnlyList<Definition> Definitions => [.. _definitions.Where(definition => definition is not ModuleDefinition)];

    internal List<Definition> DefinitionsAndModules => _definitions;

    /// <summary>Adds a definition. It overrides earlier ones of the same service, unless it is an extension.</summary>
    public ContainerBuilder Add(Definition definition)
    {
        ArgumentNullException.ThrowIfNull(definition);
        ThrowIfFrozen();
        _definitions.Add(_loading is null ? definition : definition.In(_loading));
        return this;
    }

    /// <summary>Loads modules in order, each after those that it needs. A module that is loaded already is passed over.</summary>
    /// <exception cref="ModuleException">A module threw while it was set up.</exception>
    public ContainerBuilder Load(params IModule[] modules)
    {
        ArgumentNullException.ThrowIfNull(modules);
        ThrowIfFrozen();
        foreach (var module in modules)
        {
            ArgumentNullException.ThrowIfNull(module, nameof(modules));
            if (module is ICompiledModule or ModuleByType)
            {
                module.Provide(this);
            }
            else
            {
                LoadHandWritten(module);
            }
        }

        return this;
    }

    /// <summary>Loads all the modules of a compiled container.</summary>
    /// <typeparam name="TContainer">A class marked <see cref="ContainerAttribute">[Container]</see>.</typeparam>
    /// <param name="modules">Instances of its modules. Any other module, such as a plug-in, is loaded after them.</param>
    public ContainerBuilder Load<TContainer>(params IModule[] modules)
        where TContainer : ICompiledContainer
    {
        ThrowIfFrozen();
        if (_modules.Containers.Add(typeof(TContainer)))
        {
            var plan = TContainer.Plan;
            _modules.ContainerPlan ??= plan;
            _modules.CreateCompiled ??= TContainer.Create;
            for (var position = 0; position < plan.ModuleCount; position++)
            {
                Load(plan.Describe(position), instance: null);
            }
        }

        return Load(modules);
    }

    /// <summary>Creates the container, and freezes this builder. No service is built yet.</summary>
    /// <param name="parent">
    /// A provider, Mortise's or not, or a <see cref="CompositeProvider"/>. It supplies what the container lacks, and comes first for every dependency.
    /// </param>
    public Container Build(IServiceProvider? parent = null)
    {
        ThrowIfFrozen();
        _isFrozen = true;
        return _modules.CreateContainer(_definitions, new(), parent);
    }

    internal void Load(ModulePlan plan, IModule? instance, bool isFoundation = false)
    {
        ThrowIfFrozen();
        if (plan.Module is not null && _modules.ByType.Find(plan.Module) is { Value: var known })
        {
            known.Instance ??= instance;
            return;
        }

        var module = new LoadedModule(plan.Module, plan) { Instance = instance };
        List<Definition> definitions = [.. plan.Definitions];
        if (plan.Module is not null)
        {
            _modules.ByType.Add(plan.Module, module);
            definitions.Insert(0, new ModuleDefinition(module));
        }

        foreach (var needed in plan.NeededModules ?? [])
        {
            if (_modules.ByType.Find(needed.Type) is null)
            {
                Load(needed.Describe(), null, isFoundation || needed.IsFoundation);
            }
        }

        _modules.Loaded.Insert(isFoundation ? _foundationModules++ : _modules.Loaded.Count, module);
        _definitions.InsertRange(isFoundation ? _foundationDefinitions : _definitions.Count, definitions);
        _foundationDefinitions += isFoundation ? definitions.Count : 0;
    }

    internal void Freeze() => _isFrozen = true;

    private void LoadHandWritten(IModule instance)
    {
        var type = instance.GetType();
        if (_modules.ByType.Find(type) is not null)
        {
            return;
        }

        var module = _modules.ByType.Add(type, new(type, null) { Instance = instance });
        var outer = _loading;
        _loading = type;
        try
        {
            Load(Standalone.ModulesNamedBy(type));
            _definitions.Add(new ModuleDefinition(module));
            instance.Provide(this);
            _modules.Loaded.Add(module);
        }
        catch (Exception error) when (error is not ModuleException)
        {
            throw new ModuleException(type, "while it was set up", error);
        }
        finally
        {
            _loading = outer;
        }
    }

    private void ThrowIfFrozen()
    {
        if (_isFrozen)
        {
            throw new InvalidOperationException("This builder is frozen: Build() was called, and a built container never changes. Add definitions before Build(), or use a new builder.");
        }
    }
}
