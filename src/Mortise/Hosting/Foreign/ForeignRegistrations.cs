using System.Runtime.CompilerServices;
using Microsoft.Extensions.Hosting;

namespace Mortise;

/// <summary>Rewrites a service collection so that a container that knows nothing of extensions applies them.</summary>
internal static class ForeignRegistrations
{
    public static void Update(IServiceCollection services, CollectionModules modules)
    {
        if (!services.Any(descriptor => descriptor.ServiceType == typeof(ForeignHost)))
        {
            AddSupport(services);
        }

        services.StartWithHost();

        for (var i = services.Count - 1; i >= 0; i--)
        {
            // An extension that stood alone after an earlier call may have something to extend by now.
            if (services[i] is ModuleDescriptor { Original: ModuleDescriptor { Definition: null } })
            {
                services.RemoveAt(i);
            }
        }

        for (var i = 0; i < services.Count; i++)
        {
            if (IsExtended(services[i], modules) || HasOwnWays(services[i], services))
            {
                services[i] = Through(services[i]);
            }
        }

        foreach (var service in modules.Extensions.Where(extension => extension.StandsAlone).Select(extension => extension.Service).Distinct())
        {
            if (!services.Any(descriptor => Equals(descriptor.ServiceKey, service.Name) && IsFormOf(service.Type, descriptor.ServiceType)))
            {
                var placeholder = new ModuleDescriptor(service, static (_, _) => null!, ServiceLifetime.Singleton);
                services.Add(Through(placeholder));
            }
        }
    }

    /// <summary>The open generics that the other container would get wrong without a word.</summary>
    public static List<string> Problems(IServiceCollection services) => CollectionModules.Find(services) is { } modules
        ? [.. services.Where(descriptor => descriptor.ServiceType.IsGenericTypeDefinition)
            .Select(descriptor => descriptor is ModuleDescriptor { Definition: OpenDefinition { IsOneToOne: false } open }
                ? $"{open.Method} provides only some forms of {open.Service}, which this container can't express. Provide those closed forms, or use UseMortise."
                : IsExtended(descriptor, modules)
                    ? $"{Names.Of(descriptor.ServiceType)} is an open generic that this container can't extend: that takes an interface, registered before AddModules, "
                        + "and the JIT. Register its closed forms, or use UseMortise."
                    : null)
            .OfType<string>()]
        : [];

    /// <summary>Whether a module's open generic takes something that only Mortise gives: a wrapper, an unregistered class, a required member.</summary>
    private static bool HasOwnWays(ServiceDescriptor descriptor, IServiceCollection services) =>
        descriptor is ModuleDescriptor { Definition: OpenDefinition open }
        && (open.Implementation.IsDefined(typeof(RequiredMemberAttribute), inherit: false)
            || open.Implementation.GetConstructors() is not [var constructor]
            || constructor.GetParameters().Any(parameter => Slot.Of(parameter, null).Need is { Type: var type } need
                && !parameter.HasDefaultValue
                && Wrapping.Of(type, Asking.Strictly) is null
                && !services.Any(other => IsFormOf(type, other.ServiceType))
                && (need.IsOptional || !type.IsAbstract || Wrapping.Of(type, Asking.Guessing) is not null)));

    private static bool IsExtended(ServiceDescriptor descriptor, CollectionModules modules) =>
        descriptor is not ModuleDescriptor { Definition: null }
        && modules.Extensions.Exists(extension =>
            (Equals(extension.Service.Name, descriptor.ServiceKey) || (extension.Service.Name is not null && Candidates.IsAnyName(descriptor.ServiceKey)))
            && (IsFormOf(descriptor.ServiceType, extension.Service.Type) || IsFormOf(extension.Service.Type, descriptor.ServiceType)));

    private static bool IsFormOf(Type type, Type other) => type == other || (type.IsConstructedGenericType && type.GetGenericTypeDefinition() == other);

    /// <summary>A registration that has Mortise build the original with its extensions.</summary>
    private static ServiceDescriptor Through(ServiceDescriptor original)
    {
        var service = new ServiceId(original.ServiceType, original.ServiceKey);
        if (!service.Type.IsGenericTypeDefinition)
        {
            return new ModuleDescriptor(service, (provider, name) => ForeignHost.Of(provider).Build(provider, original, service with { Name = name }), original.Lifetime) { Original = original };
        }

        // What can't be forwarded is left as it is, and reported at start.
        return RuntimeFeature.IsDynamicCodeSupported && service.Type.IsInterface && original is not ModuleDescriptor { Definition: OpenDefinition { IsOneToOne: false } }
            ? new ModuleDescriptor(service, Forwarder.Define(original), original.Lifetime) { Original = original }
            : original;
    }

    private static void AddSupport(IServiceCollection services)
    {
        services.Add(new ModuleDescriptor(ServiceId.Of<ForeignHost>(), (provider, _) => new ForeignHost(provider, services), ServiceLifetime.Singleton));
        services.Add(new ModuleDescriptor(ServiceId.Of<Leftover>(), static (_, _) => new Leftover(), ServiceLifetime.Transient));
        services.Add(new ModuleDescriptor(ServiceId.Of<ModuleList>(), static (provider, _) => new ModuleList(ForeignHost.ScopeOver(provider)), ServiceLifetime.Transient));
        services.Add(ServiceDescriptor.Singleton<IHostedService>(static provider => new StartingService(provider)));
    }
}
