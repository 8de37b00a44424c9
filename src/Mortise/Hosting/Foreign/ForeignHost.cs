namespace Mortise;

/// <summary>
/// Runs modules inside another container. That container caches and owns the services; a Mortise container under it
/// builds each one when asked, and takes every dependency from it.
/// </summary>
internal sealed class ForeignHost : IDisposable, IAsyncDisposable
{
    private readonly Dictionary<ServiceDescriptor, int> _places = new(ReferenceEqualityComparer.Instance);
    private readonly Container _builder;

    public ForeignHost(IServiceProvider root, IServiceCollection services) =>
        _builder = CollectionModules.CreateContainer(services, new(ValidatesScopes: false, OnlyBuilds: true, ForeignRegistrations.Problems(services)), root, _places);

    public static ForeignHost Of(IServiceProvider provider) => provider.GetService<ForeignHost>()
        ?? throw new InvalidOperationException("This service provider has no modules. Call UseMortise on the host's builder, or AddModules on its services.");

    /// <summary>A Mortise scope as it is; for another container's, a scope that takes its services from there.</summary>
    public static Scope ScopeOver(IServiceProvider provider) => provider.GetService(typeof(Scope)) as Scope ?? new ForeignScope(Of(provider)._builder, provider);

    /// <summary>Builds one registration, with its extensions.</summary>
    /// <param name="provider">The scope that asks.</param>
    /// <param name="descriptor">The registration, as it was before it was extended.</param>
    /// <param name="service">The service, closed if the registration is open.</param>
    /// <param name="handsOver">Whether the other container will dispose the result.</param>
    public object Build(IServiceProvider provider, ServiceDescriptor descriptor, ServiceId service, bool handsOver = true)
    {
        var candidates = _builder.Registry.For(service.Type);
        var entry = descriptor is ModuleDescriptor { Definition: null } ? candidates.FirstExtension(service.Name)
            : _places.TryGetValue(descriptor, out var place) ? Array.Find(candidates.Entries, entry => entry.Order == place)
            : throw new InvalidOperationException($"{service} was removed from the service collection after this provider was built. Leave the collection as it is once it is built.");

        var scope = new ForeignScope(_builder, provider);
        var instance = scope.Resolve(_builder.Planner.NodeOf(entry ?? throw Faults.Missing(service, _builder.Registry), service));
        if (handsOver)
        {
            scope.HandOver(instance);
        }

        return instance!;
    }

    public Task StartAsync(CancellationToken stop) => _builder.StartAsync(stop);

    public void Dispose() => _builder.Dispose();

    public ValueTask DisposeAsync() => _builder.DisposeAsync();
}
