using Mortise.CompilerServices;

namespace Mortise;

/// <summary>
/// A container's definitions, by type. A compiled container's modules are read only when one of their types is asked
/// for, so creating it costs the same whatever its size.
/// </summary>
internal sealed class Registry
{
    private readonly Lock _lock = new();
    private readonly Dictionary<Type, List<Entry>> _declared = [];
    private readonly Dictionary<Type, Candidates> _candidates = [];
    private readonly Support _support = new();
    private readonly ContainerPlan? _plan;
    private readonly IModule?[] _given = [];
    private readonly LoadedModule?[] _modules;
    private readonly bool _isLazy;
    private Template[]? _templates;

    /// <summary>A compiled container, with the module instances that its constructor was given.</summary>
    public Registry(ContainerPlan plan, IModule?[] given)
    {
        _plan = plan;
        _given = given;
        _modules = new LoadedModule?[plan.ModuleCount];
        _isLazy = true;
        foreach (var module in given)
        {
            NoteHanded(module);
        }
    }

    /// <summary>Definitions in their final order, with the modules that some of them came from.</summary>
    public Registry(List<Definition> definitions, ModuleSet modules)
    {
        _declared.EnsureCapacity(definitions.Count);
        _plan = modules.ContainerPlan;
        _modules = [.. modules.Loaded];
        foreach (var module in modules.Loaded)
        {
            NoteHanded(module.Instance);
            _support.Add(module.Plan);
        }

        var order = 0;
        foreach (var definition in definitions)
        {
            NoteHanded((definition as ValueDefinition)?.Value ?? (definition as DescriptorDefinition)?.Instance);
            Add(definition, order++);
        }
    }

    public List<object> HandedDisposables { get; } = [];

    public CreationRules? Rules { get; init; }

    /// <summary>Defines a concrete class by reflection, if the builder opted in.</summary>
    public Func<Type, Definition?>? AutoWire { get; init; }

    /// <summary>All modules in load order, set up now if they weren't.</summary>
    public LoadedModule[] Modules()
    {
        lock (_lock)
        {
            return [.. Enumerable.Range(0, _modules.Length).Select(Load)];
        }
    }

    /// <summary>Every definition in load order, open generics as they were declared.</summary>
    public List<Entry> Entries()
    {
        lock (_lock)
        {
            Modules();
            return [.. _declared.Values.SelectMany(entries => entries).OrderBy(entry => entry.Order)];
        }
    }

    public IEnumerable<ServiceId> KnownServices() => Entries().Where(entry => entry.Definition is not ExtensionDefinition).Select(entry => entry.Definition.Service).Distinct();

    public Candidates For(Type type)
    {
        lock (_lock)
        {
            if (!_candidates.TryGetValue(type, out var candidates))
            {
                candidates = Gather(type);
                _candidates[type] = candidates;
            }

            return candidates;
        }
    }

    /// <summary>How to build a concrete class that no module provides, if that is allowed.</summary>
    public Entry? Implicit(Type type)
    {
        lock (_lock)
        {
            if (_support.Offered(type) is { } entry)
            {
                return entry;
            }

            // Whether a class is known mustn't depend on what was asked for earlier.
            for (var position = 0; position < _modules.Length; position++)
            {
                Load(position);
            }

            return _support.Search(type, AutoWire);
        }
    }

    public Wrappers WrappersOf(Type element)
    {
        lock (_lock)
        {
            return _support.WrappersOf(element);
        }
    }

    /// <summary>The definition that a module's generic template gives for a closed service; null if it doesn't fit.</summary>
    public Definition? CloseTemplate([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template, Type service, Type? module)
    {
        lock (_lock)
        {
            _templates ??= _plan?.Templates?.Invoke() ?? [];
            var closed = Array.Find(_templates, known => known.Service == service && known.GetType().GetGenericTypeDefinition() == template)
                ?? Template.ByReflection(template, service);
            if (closed is null)
            {
                return null;
            }

            var plan = new ModulePlan(module);
            closed.Describe(plan);
            _support.Add(plan);
            return plan.Definitions[0];
        }
    }

    private Candidates Gather(Type type)
    {
        if (_isLazy)
        {
            foreach (var module in _plan!.ModulesThatName(type))
            {
                Load(module);
            }
        }

        if (type.ContainsGenericParameters)
        {
            return Candidates.None;
        }

        var entries = _declared.TryGetValue(type, out var closed) ? new List<Entry>(closed) : [];
        if (type.IsConstructedGenericType && _declared.TryGetValue(type.GetGenericTypeDefinition(), out var open))
        {
            foreach (var entry in open)
            {
                if (entry.Definition.Close(type, this) is { } definition)
                {
                    entries.Add(new(definition, entry.Order, isFromOpen: true));
                }
            }
        }

        if (entries.Count > 1)
        {
            entries.Sort(static (first, second) => first.Order.CompareTo(second.Order));
        }

        return entries.Count == 0 ? Candidates.None : new(entries);
    }

    private LoadedModule Load(int position)
    {
        if (_modules[position] is { } loaded)
        {
            return loaded;
        }

        var plan = _plan!.Describe(position);
        var module = new LoadedModule(plan.Module, plan);
        foreach (var given in _given)
        {
            module.Instance ??= plan.Module?.IsInstanceOfType(given) == true ? given : null;
        }

        var order = (long)position << 32;
        if (plan.Module is not null)
        {
            Add(new ModuleDefinition(module), order);
        }

        foreach (var definition in plan.Definitions)
        {
            Add(definition, ++order);
        }

        _support.Add(plan);
        return _modules[position] = module;
    }

    private void Add(Definition definition, long order)
    {
        if (!_declared.TryGetValue(definition.Service.Type, out var entries))
        {
            _declared[definition.Service.Type] = entries = new(1);
        }

        entries.Add(new(definition, order));
    }

    private void NoteHanded(object? value)
    {
        if (value is IDisposable or IAsyncDisposable)
        {
            HandedDisposables.Add(value);
        }
    }
}
