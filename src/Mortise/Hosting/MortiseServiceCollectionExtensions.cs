using Microsoft.Extensions.Hosting;

namespace Mortise;

/// <summary>Runs an <see cref="IServiceCollection"/> on Mortise, or Mortise's modules on another container.</summary>
public static class MortiseServiceCollectionExtensions
{
    /// <summary>Makes a Mortise container of the collection. It behaves as Microsoft's <c>BuildServiceProvider</c> does.</summary>
    /// <param name="services">The collection. Changing it later doesn't change the container.</param>
    /// <param name="options">What to validate. The default is nothing, as in Microsoft's container.</param>
    /// <exception cref="AggregateException"><c>ValidateOnBuild</c> is set, and some services can't be built.</exception>
    public static Container BuildMortiseProvider(this IServiceCollection services, ServiceProviderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        var container = CollectionModules.CreateContainer(services, new(ValidatesScopes: options?.ValidateScopes == true));
        if (options?.ValidateOnBuild == true)
        {
            BuildValidation.Run(container, _ => true);
        }

        return container;
    }

    /// <summary>
    /// Registers the modules' services at the end of the collection, for any container to run. Their extensions wrap what
    /// is registered by now, so call it after the registrations that they extend. A host starts the modules; without one,
    /// call <see cref="StartModulesAsync"/>.
    /// </summary>
    /// <exception cref="ModuleException">A module threw while it was set up.</exception>
    public static IServiceCollection AddModules(this IServiceCollection services, params IModule[] modules)
    {
        ArgumentNullException.ThrowIfNull(services);
        var state = CollectionModules.Of(services);
        state.Add(services, null, builder => builder.Load(modules));
        ForeignRegistrations.Update(services, state);
        return services;
    }

    /// <summary>Does what <see cref="Container.StartAsync"/> does, for modules that were added with <see cref="AddModules"/>. Only a program with no host needs it.</summary>
    public static Task StartModulesAsync(this IServiceProvider provider, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(provider);
        return provider is Scope scope ? scope.Root.StartAsync(cancellationToken) : ForeignHost.Of(provider).StartAsync(cancellationToken);
    }

    /// <summary>Makes a host start the modules before it builds any hosted service.</summary>
    internal static void StartWithHost(this IServiceCollection services)
    {
        var extensions = CollectionModules.Of(services).Extensions;
        if (services.Any(descriptor => descriptor.ServiceType == typeof(IHostLifetime)) && !extensions.Contains(StartingLifetime.Extension))
        {
            extensions.Add(StartingLifetime.Extension);
        }
    }
}
