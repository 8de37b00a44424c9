using Mortise.CompilerServices;

namespace Mortise;

/// <summary>
/// A container's definitions, by type. A compiled container's modules are read only when one of their types is asked
/// for, so creating it costs the same whatever its size.
/// </summary>
internal sealed class Registry
{
    /// <summary>It is also the registry's lock.</summary>
    private readonly TypeMap<Shelf> _shelves = new();
    private readonly ContainerPlan? _plan;
    private readonly IModule?[]? _given;
    private readonly LoadedModule?[] _modules;
    private readonly bool _isLazy;
    private Support? _support;
    private Template[]? _templates;

    /// <summary>A compiled container, with the module instances that its constructor was given.</summary>
    public Registry(ContainerPlan plan, IModule?[]? given)
    {
        _plan = plan;
        _given = given;
        _modules = new LoadedModule?[plan.ModuleCount];
        _isLazy = true;
        for (var i = 0; i < given?.Length; i++)
        {
            NoteHanded(given[i]);
        }
    }

    /// <summary>Definitions in their final order, with the modules that some of them came from.</summary>
    public Registry(List<Definition> definitions, ModuleSet modules)
    {
        _plan = modules.ContainerPlan;
        _modules = [.. modules.Loaded];
        foreach (var module in modules.Loaded)
        {
            NoteHanded(module.Instance);
            NoteSupport(module.Plan);
        }

        var order = 0;
        foreach (var definition in definitions)
        {
            NoteHanded((definition as ValueDefinition)?.Value ?? (definition as DescriptorDefinition)?.Instance);
            Add(definition, order++);
        }
    }

    public List<object>? HandedDisposables { get; private set; }

    public CreationRules? Rules { get; init; }

    /// <summary>Defines a concrete class by reflection, if the builder opted in.</summary>
    public Func<Type, Definition?>? AutoWire { get; init; }

    private Support Support => _support ??= new();

    /// <summary>All modules in load order, set up now if they weren't.</summary>
    public LoadedModule[] Modules()
    {
        lock (_shelves)
        {
            var modules = new LoadedModule[_modules.Length];
            for (var position = 0; position < modules.Length; position++)
            {
                modules[position] = Load(position);
            }

            return modules;
        }
    }

    /// <summary>Every definition in load order, open generics as they were declared.</summary>
    public List<Entry> Entries()
    {
        lock (_shelves)
        {
            Modules();
            List<Entry> entries = [.. _shelves.Values.SelectMany(shelf => shelf.ToArray())];
            entries.Sort(Entry.ByOrder);
            return entries;
        }
    }

    public IEnumerable<ServiceId> KnownServices() => Entries().Where(entry => entry.Definition is not ExtensionDefinition).Select(entry => entry.Definition.Service).Distinct();

    public Candidates For(Type type)
    {
        lock (_shelves)
        {
            var shelf = ShelfOf(type);
            return shelf.Candidates ??= Gather(type, shelf);
        }
    }

    /// <summary>How to build a concrete class that no module provides, if that is allowed.</summary>
    public Entry? Implicit(Type type)
    {
        lock (_shelves)
        {
            if (Support.Offered(type) is { } entry)
            {
                return entry;
            }

            // Whether a class is known mustn't depend on what was asked for earlier.
            Modules();
            return Support.Search(type, AutoWire);
        }
    }

    public Wrappers WrappersOf(Type element)
    {
        lock (_shelves)
        {
            return Support.WrappersOf(element);
        }
    }

    /// <summary>The definition that a module's generic template gives for a closed service; null if it doesn't fit.</summary>
    public Definition? CloseTemplate([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template, Type service, Type? module)
    {
        lock (_shelves)
        {
            _templates ??= _plan?.Templates() ?? [];
            var closed = Array.Find(_templates, known => known.Service == service && known.GetType().GetGenericTypeDefinition() == template)
                ?? Template.ByReflection(template, service);
            if (closed is null)
            {
                return null;
            }

            var plan = new ModulePlan(module);
            closed.Describe(plan);
            NoteSupport(plan);
            return plan[0];
        }
    }

    /// <summary>Reads a module if it hasn't been read. The caller holds the lock.</summary>
    public LoadedModule Load(int position)
    {
        if (_modules[position] is { } loaded)
        {
            return loaded;
        }

        var plan = _plan!.Describe(position);
        var module = new LoadedModule(plan.Module, plan);
        for (var i = 0; i < _given?.Length; i++)
        {
            module.Instance ??= plan.Module?.IsInstanceOfType(_given[i]) == true ? _given[i] : null;
        }

        var order = (long)position << 32;
        if (plan.Module is not null)
        {
            Add(new ModuleDefinition(module), order);
        }

        for (var i = 0; i < plan.Count; i++)
        {
            Add(plan[i], ++order);
        }

        NoteSupport(plan);
        return _modules[position] = module;
    }

    private Candidates Gather(Type type, Shelf shelf)
    {
        if (_isLazy)
        {
            _plan!.LoadModulesThatName(type, this);
        }

        return new(type.IsGenericType ? WithOpenForms(type, shelf) : shelf.ToArray());
    }

    private Entry[] WithOpenForms(Type type, Shelf shelf)
    {
        if (type.ContainsGenericParameters)
        {
            return [];
        }

        List<Entry> entries = [.. shelf.ToArray()];
        foreach (var entry in _shelves.Find(type.GetGenericTypeDefinition())?.Value.ToArray() ?? [])
        {
            if (entry.Definition.Close(type, this) is { } definition)
            {
                entries.Add(new(definition, entry.Order, isFromOpen: true));
            }
        }

        entries.Sort(Entry.ByOrder);
        return [.. entries];
    }

    private Shelf ShelfOf(Type type) => _shelves.Find(type)?.Value ?? _shelves.Add(type, new());

    private void Add(Definition definition, long order) => ShelfOf(definition.Service.Type).Add(new(definition, order));

    private void NoteSupport(ModulePlan? plan)
    {
        if (plan is { OfferedClasses: not null } or { Wrappers: not null })
        {
            Support.Add(plan);
        }
    }

    private void NoteHanded(object? value)
    {
        if (value is IDisposable or IAsyncDisposable)
        {
            (HandedDisposables ??= []).Add(value);
        }
    }
}
