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
    internal Type? Module => module;

    internal List<Definition> Definitions { get; } = [];

    internal List<OfferedClass>? OfferedClasses { get; private set; }

    internal List<Wrappers>? Wrappers { get; private set; }

    internal List<NeededModule>? NeededModules { get; private set; }

    internal List<ServiceId>? Imports { get; private set; }

    internal List<Consumer>? Consumers { get; private set; }

    internal IEnumerable<Dependency> ConsumedServices => (Consumers ?? []).SelectMany(consumer => WithoutModule(consumer.Needs, module));

    internal Func<IModule>? New { get; private set; }

    internal Func<ModuleSettings, IModule?>? FromSettings { get; private set; }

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
    public void Import(ServiceId service) => (Imports ??= []).Add(service);

    /// <summary>A service that is built with a constructor.</summary>
    public void Class(ServiceId service, ServiceLifetime lifetime, Type implementation, Dependency[] needs, Factory factory) =>
        Definitions.Add(new CompiledDefinition(service, lifetime, module, implementation, needs, factory));

    /// <summary>A service that a method makes.</summary>
    public void Method(ServiceId service, ServiceLifetime lifetime, string method, Dependency[] needs, Factory factory) =>
        Definitions.Add(new CompiledDefinition(service, lifetime, module, method, needs, factory));

    /// <summary>A singleton that an async method makes.</summary>
    public void Async(ServiceId service, string method, Dependency[] needs, AsyncFactory factory) => Add(new AsyncFactoryDefinition(service, method, needs, factory));

    /// <summary>A second type or name for a service.</summary>
    public void Alias(ServiceId alias, ServiceId target) => Add(new AliasDefinition(alias, target));

    /// <summary>An extension. The factory's argument 0 is the service so far, and the needs follow.</summary>
    public void Extend(ServiceId service, string method, bool standsAlone, Dependency[] needs, Factory factory) =>
        Add(new ExtensionDefinition(service, method, standsAlone, needs, factory));

    /// <summary>An open generic service, whose closed forms a <see cref="Template"/> describes.</summary>
    public void OpenClass(
        ServiceId service,
        ServiceLifetime lifetime,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type implementation,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template) =>
        Add(new OpenDefinition(service, lifetime, implementation, template));

    /// <summary>An extension of an open generic, whose closed forms a <see cref="Template"/> describes.</summary>
    public void OpenExtend(ServiceId service, string method, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template) =>
        Add(new ExtensionDefinition(service, method, (closed, registry) => registry.CloseTemplate(template, closed, module)));

    /// <summary>A concrete class that is needed here. If no module provides it, <paramref name="describe"/> defines it as a transient.</summary>
    public void Offer(Type type, Action<ModulePlan> describe) => (OfferedClasses ??= []).Add(new(type, describe));

    /// <summary>The module takes <typeparamref name="T"/> in a wrapper such as <c>Lazy</c>, which Native AOT must compile.</summary>
    public void Wraps<T>() => (Wrappers ??= []).Add(new Wrappers<T>());

    /// <summary>A <c>[Run]</c> method.</summary>
    public void Run(string method, Dependency[] needs, AsyncFactory run) => (Consumers ??= []).Add(new($"{Names.Of(module!)}.{method}", needs, run));

    /// <summary>Something outside the container, such as a controller, takes these services. They are checked at start.</summary>
    public void Uses(string consumer, Dependency[] needs) => (Consumers ??= []).Add(new(consumer, needs, null));

    /// <summary>A method's dependencies as the user declared them, without the module that it is called on.</summary>
    internal static Dependency[] WithoutModule(Dependency[] needs, Type? module) => needs is [.. var declared, var last] && last.Type == module ? declared : [.. needs];

    private void Add(Definition definition) => Definitions.Add(definition.In(module));
}

internal sealed record NeededModule(Type Type, Func<ModulePlan> Describe, bool IsFoundation);

internal sealed record OfferedClass(Type Type, Action<ModulePlan> Describe);

/// <summary>Something that takes services but isn't one.</summary>
internal sealed record Consumer(string Name, Dependency[] Needs, AsyncFactory? Run);
