using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>For generated code: a module that the generator has described.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICompiledModule : IModule
{
    /// <summary>Writes down what the module provides. No instance is needed for that.</summary>
    static abstract void Describe(ModulePlan plan);
}

/// <summary>For generated code: what one module provides, extends, needs and runs.</summary>
/// <param name="module">The module, or null for what belongs to the app itself.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModulePlan(Type? module)
{
    private Definition[] _definitions = new Definition[8];
    private Dependency[] _needs = [];

    internal Type? Module => module;

    /// <summary>How many definitions it has.</summary>
    internal int Count { get; private set; }

    internal IEnumerable<Definition> Definitions => _definitions.Take(Count);

    internal List<OfferedClass>? OfferedClasses { get; private set; }

    internal List<Wrappers>? Wrappers { get; private set; }

    internal List<NeededModule>? NeededModules { get; private set; }

    internal List<ServiceId>? Imports { get; private set; }

    internal List<Consumer>? Consumers { get; private set; }

    internal IEnumerable<Dependency> ConsumedServices => (Consumers ?? []).SelectMany(consumer => WithoutModule(consumer.Needs, module));

    internal Func<IModule>? New { get; private set; }

    internal Func<ModuleSettings, IModule?>? FromSettings { get; private set; }

    internal Definition this[int position] => _definitions[position];

    /// <summary>Describes a module.</summary>
    public static ModulePlan Of<TModule>()
        where TModule : ICompiledModule
    {
        var plan = new ModulePlan(typeof(TModule));
        TModule.Describe(plan);
        return plan;
    }

    /// <summary>Loads the module, with this instance of it.</summary>
    public void LoadInto(ContainerBuilder builder, IModule instance) => builder.Load(this, instance);

    /// <summary>Describes a module that this one needs, which another assembly may be unable to name.</summary>
    public ModulePlan Needed(int position) => NeededModules![position].Describe();

    /// <summary>How to create a module that takes no arguments.</summary>
    public void Created(Func<IModule> create) => New = create;

    /// <summary>How to create the module from its settings. It gives null when they aren't complete.</summary>
    public void Configured(Func<ModuleSettings, IModule?> create) => FromSettings = create;

    /// <summary>Another module loads first; a foundation loads ahead of all.</summary>
    public void Needs<TModule>(bool isFoundation = false)
        where TModule : ICompiledModule => (NeededModules ??= []).Add(new(typeof(TModule), Of<TModule>, isFoundation));

    /// <summary>The host or the parent supplies a service.</summary>
    public void Import(Type service, object? name) => (Imports ??= []).Add(new(service, name));

    /// <summary>Adds a dependency to whatever is written down next.</summary>
    public ModulePlan Takes(Type service, object? name = null, bool isOptional = false)
    {
        var needs = new Dependency[_needs.Length + 1];
        Array.Copy(_needs, needs, _needs.Length);
        needs[^1] = new(service, name, isOptional);
        _needs = needs;
        return this;
    }

    /// <summary>A service that is built with a constructor.</summary>
    public void Class(Type service, object? name, ServiceLifetime lifetime, Type implementation, Factory factory) =>
        Add(new CompiledDefinition(new(service, name), lifetime, module, implementation, Taken(), factory));

    /// <summary>A service that a method makes.</summary>
    public void Method(Type service, object? name, ServiceLifetime lifetime, string method, Factory factory) =>
        Add(new CompiledDefinition(new(service, name), lifetime, module, method, Taken(), factory));

    /// <summary>A singleton that an async method makes.</summary>
    public void Async(Type service, object? name, string method, AsyncFactory factory) => Add(new AsyncFactoryDefinition(new(service, name), method, Taken(), factory).In(module));

    /// <summary>A second type or name for the one service that it takes.</summary>
    public void Alias(Type service, object? name) => Add(new AliasDefinition(new(service, name), Taken()[0].Id).In(module));

    /// <summary>An extension. The factory's argument 0 is the service so far, and what it takes follows.</summary>
    public void Extend(Type service, object? name, string method, bool standsAlone, Factory factory) =>
        Add(new ExtensionDefinition(new(service, name), method, standsAlone, Taken(), factory).In(module));

    /// <summary>An open generic service, whose closed forms a <see cref="Template"/> describes.</summary>
    public void OpenClass(
        Type service,
        object? name,
        ServiceLifetime lifetime,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type implementation,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template) =>
        Add(new OpenDefinition(new(service, name), lifetime, implementation, template).In(module));

    /// <summary>An extension of an open generic, whose closed forms a <see cref="Template"/> describes.</summary>
    public void OpenExtend(Type service, object? name, string method, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template) =>
        Add(new ExtensionDefinition(new(service, name), method, (closed, registry) => registry.CloseTemplate(template, closed, module)).In(module));

    /// <summary>A concrete class that is needed here. If no module provides it, <paramref name="describe"/> defines it as a transient.</summary>
    public void Offer(Type type, Action<ModulePlan> describe) => (OfferedClasses ??= []).Add(new(type, describe));

    /// <summary>The module takes <typeparamref name="T"/> in a wrapper such as <c>Lazy</c>, which Native AOT must compile.</summary>
    public void Wraps<T>() => (Wrappers ??= []).Add(new Wrappers<T>());

    /// <summary>A <c>[Run]</c> method.</summary>
    public void Run(string method, AsyncFactory run) => (Consumers ??= []).Add(new(module, $"{Names.Of(module!)}.{method}", Taken(), run));

    /// <summary>Something outside the container, such as a controller, takes these services. They are checked at start.</summary>
    public void Uses(string consumer) => (Consumers ??= []).Add(new(module, consumer, Taken(), null));

    /// <summary>A method's dependencies as the user declared them, without the module that it is called on.</summary>
    internal static Dependency[] WithoutModule(Dependency[] needs, Type? module) => needs is [.. var declared, var last] && last.Type == module ? declared : [.. needs];

    private Dependency[] Taken()
    {
        var needs = _needs;
        _needs = [];
        return needs;
    }

    private void Add(Definition definition)
    {
        if (Count == _definitions.Length)
        {
            var larger = new Definition[Count * 2];
            Array.Copy(_definitions, larger, Count);
            _definitions = larger;
        }

        _definitions[Count++] = definition;
    }
}

internal sealed record NeededModule(Type Type, Func<ModulePlan> Describe, bool IsFoundation);

internal sealed record OfferedClass(Type Type, Action<ModulePlan> Describe);

/// <summary>Something that takes services but isn't one.</summary>
internal sealed record Consumer(Type? Module, string Name, Dependency[] Needs, AsyncFactory? Run);
