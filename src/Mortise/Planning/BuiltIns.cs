namespace Mortise;

/// <summary>The services that are the container itself. No module can override them.</summary>
internal static class BuiltIns
{
    public static bool Has(Type type, Container container) => Find(new(type), container) is not null;

    public static Node? Find(ServiceId service, Container container)
    {
        var type = service.Type;
        if (type == typeof(IServiceProvider))
        {
            return new ViewNode(service, [], static scope => scope is ForeignScope foreign ? foreign.Provider : scope.ForDependencies());
        }

        if (type == typeof(Scope))
        {
            return new ViewNode(service, [], static scope => scope.ForDependencies());
        }

        if (type == typeof(Container) || type == container.GetType())
        {
            return new ValueNode(service, container);
        }

        if (type == typeof(ModuleList))
        {
            return new ViewNode(service, [], static scope => new ModuleList(scope));
        }

        return (type == typeof(IServiceScopeFactory) || type == typeof(IServiceProviderIsService) || type == typeof(IServiceProviderIsKeyedService))
            && !container.Options.OnlyBuilds
            ? new ValueNode(service, new ProviderServices(container))
            : null;
    }
}
