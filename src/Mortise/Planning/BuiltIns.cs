namespace Mortise;

/// <summary>The services that are the container itself. No module can override them.</summary>
internal static class BuiltIns
{
    public static bool Has(Type type, Container container) => type.IsInterface ? IsInterface(type, container) : IsClass(type, container);

    /// <summary>The node of a service that it <see cref="Has"/>.</summary>
    public static Node NodeOf(ServiceId service, Container container) =>
        service.Type == typeof(IServiceProvider) ? new ViewNode(service, [], static scope => scope is ForeignScope foreign ? foreign.Provider : scope.ForDependencies())
        : service.Type == typeof(Scope) ? new ViewNode(service, [], static scope => scope.ForDependencies())
        : service.Type == typeof(ModuleList) ? new ViewNode(service, [], static scope => new ModuleList(scope))
        : new ValueNode(service, service.Type.IsInterface ? new ProviderServices(container) : container);

    private static bool IsInterface(Type type, Container container) => type == typeof(IServiceProvider)
        || (!container.Options.OnlyBuilds && (type == typeof(IServiceScopeFactory) || type == typeof(IServiceProviderIsService) || type == typeof(IServiceProviderIsKeyedService)));

    private static bool IsClass(Type type, Container container) => type == typeof(Scope) || type == typeof(Container) || type == container.GetType() || type == typeof(ModuleList);
}
