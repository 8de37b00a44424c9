namespace Mortise;

// Microsoft's interfaces, with Microsoft's rules: only what is registered is found, and a wiring fault is exactly an
// InvalidOperationException, which code written for that container catches and asserts by type.
public partial class Scope : IKeyedServiceProvider, ISupportRequiredService
{
    IServiceProvider IServiceScope.ServiceProvider => this;

    /// <summary>Gets a registered service, or null. Unlike <see cref="Get{T}"/>, it never builds a class that no module provides.</summary>
    public object? GetService(Type serviceType) => GetRegistered(serviceType, null);

    object? IKeyedServiceProvider.GetKeyedService(Type serviceType, object? serviceKey) => GetRegistered(serviceType, serviceKey);

    object IKeyedServiceProvider.GetRequiredKeyedService(Type serviceType, object? serviceKey) => GetRequired(serviceType, serviceKey);

    object ISupportRequiredService.GetRequiredService(Type serviceType) => GetRequired(serviceType, null);

    private static InvalidOperationException Plain(ResolutionException fault) => new(fault.Message);

    private object GetRequired(Type type, object? name) => GetRegistered(type, name) ?? throw (Root.Planner.Knows(new(type, name), Asking.Strictly)
        ? new InvalidOperationException(Faults.ReturnedNull(new(type, name)))
        : Plain(Missing(type, name)));

    private object? GetRegistered(Type type, object? name)
    {
        Node? node;
        try
        {
            node = LookupFor(Asking.Strictly).Find(type, name);
        }
        catch (ResolutionException fault)
        {
            throw Plain(fault);
        }

        if (node is null)
        {
            ThrowIfDisposed();
            return null;
        }

        if (node.Shared is null && Root.Options.ValidatesScopes)
        {
            RefuseScopeFaults(node);
        }

        return Resolve(node);
    }

    private void RefuseScopeFaults(Node node)
    {
        if (node is { Lifetime: ServiceLifetime.Singleton, TakesScoped: not null })
        {
            throw new InvalidOperationException(StartCheck.Capture(node));
        }

        if (node.NeedsScope && ReferenceEquals(this, Root))
        {
            var path = node.PathToScoped();
            var fault = Faults.ScopedAtRoot(path[^1]);
            foreach (var step in path.SkipLast(1).Reverse())
            {
                fault.Leaving(step);
            }

            throw Plain(fault);
        }
    }
}
