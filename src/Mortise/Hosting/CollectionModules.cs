using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace Mortise;

/// <summary>
/// The modules of one service collection. Each of their services is a registration at the place where they were added,
/// so <c>TryAdd</c>, <c>Replace</c> and <c>RemoveAll</c> work on it. What a collection can't express is kept here.
/// </summary>
internal sealed class CollectionModules
{
    private CollectionModules()
    {
    }

    public ModuleSet Set { get; } = new();

    public List<ExtensionDefinition> Extensions { get; } = [];

    public static CollectionModules? Find(IServiceCollection services) =>
        services.FirstOrDefault(descriptor => descriptor.ServiceType == typeof(CollectionModules))?.ImplementationInstance as CollectionModules;

    public static CollectionModules Of(IServiceCollection services)
    {
        if (Find(services) is not { } modules)
        {
            modules = new();
            services.Add(new ModuleDescriptor(ServiceId.Of<CollectionModules>(), modules));
            services.TryAddSingleton(TimeProvider.System);
        }

        return modules;
    }

    /// <summary>Makes a container of a collection, whether or not it has modules.</summary>
    /// <param name="services">The collection.</param>
    /// <param name="options">How the container behaves.</param>
    /// <param name="parent">Its parent, if any.</param>
    /// <param name="places">Receives each registration's place among the definitions.</param>
    public static Container CreateContainer(IServiceCollection services, ContainerOptions options, IServiceProvider? parent = null, Dictionary<ServiceDescriptor, int>? places = null)
    {
        CollectionModules? modules = null;
        var definitions = new List<Definition>(services.Count);
        foreach (var registered in services)
        {
            var descriptor = (registered as ModuleDescriptor)?.Original ?? registered;
            if (descriptor is ModuleDescriptor { Definition: null })
            {
                modules ??= descriptor.ImplementationInstance as CollectionModules;
                continue;
            }

            places?.TryAdd(descriptor, definitions.Count);
            definitions.Add(DefinitionOf(descriptor));
        }

        modules ??= new();
        definitions.AddRange(modules.Extensions);
        return modules.Set.CreateContainer(definitions, options, parent);
    }

    public static Definition DefinitionOf(ServiceDescriptor descriptor)
    {
        if (descriptor is ModuleDescriptor { Definition: { } definition })
        {
            return definition;
        }

        var registered = new DescriptorDefinition(descriptor);
        registered.RequireValid();
        return registered;
    }

    /// <summary>Loads modules and registers their services at the end of the collection.</summary>
    public void Add(IServiceCollection services, IConfiguration? configuration, Action<ContainerBuilder> load)
    {
        var builder = new ContainerBuilder(Set);
        load(builder);
        builder.Freeze();
        foreach (var definition in builder.DefinitionsAndModules)
        {
            if (definition is ModuleDefinition { Loaded: var module } && module.Type!.IsAssignableTo(typeof(IProvider<IServiceCollection>)))
            {
                HandOver(services, module, configuration);
            }

            if (definition is ExtensionDefinition extension)
            {
                Extensions.Add(extension);
            }
            else
            {
                services.Add(Describe(definition));
            }
        }
    }

    private static void HandOver(IServiceCollection services, LoadedModule module, IConfiguration? configuration)
    {
        configuration ??= services.LastOrDefault(descriptor => ConfigurationIn(descriptor) is not null) is { } registered ? ConfigurationIn(registered) : null;
        var provider = (IProvider<IServiceCollection>?)(module.Instance ?? module.CreateEarly(configuration));
        try
        {
            provider?.Provide(services);
        }
        catch (Exception error) when (error is not ModuleException)
        {
            throw new ModuleException(module.Type!, "while it was set up", error);
        }
    }

    private static IConfiguration? ConfigurationIn(ServiceDescriptor descriptor) =>
        (descriptor.ImplementationInstance as HostBuilderContext)?.Configuration ?? descriptor.ImplementationInstance as IConfiguration;

    private static ModuleDescriptor Describe(Definition definition)
    {
        var service = definition.Service;
        if (((definition as ValueDefinition)?.Value ?? (definition as ModuleDefinition)?.Loaded.Instance) is { } instance)
        {
            return new(service, instance) { Definition = definition };
        }

        if (service.Type.IsGenericTypeDefinition)
        {
            return new(service, definition is OpenDefinition open ? open.Implementation : ((InstanceDefinition)definition).Implementation, definition.Lifetime!.Value) { Definition = definition };
        }

        ModuleDescriptor? descriptor = null;
        return descriptor = new(service, (provider, name) => ForeignHost.Of(provider).Build(provider, descriptor!, service with { Name = name }), definition.Lifetime ?? ServiceLifetime.Transient)
        {
            Definition = definition,
        };
    }
}
