namespace Mortise;

/// <summary>The services that every Microsoft-style provider offers about itself.</summary>
internal sealed class ProviderServices(Container container) : IServiceScopeFactory, IServiceProviderIsKeyedService
{
    public IServiceScope CreateScope() => container.CreateScope();

    public bool IsService(Type serviceType) => IsKeyedService(serviceType, null);

    public bool IsKeyedService(Type serviceType, object? serviceKey)
    {
        ArgumentNullException.ThrowIfNull(serviceType);
        return container.Planner.Knows(new(serviceType.UnderlyingSystemType, serviceKey), Asking.Strictly);
    }
}
