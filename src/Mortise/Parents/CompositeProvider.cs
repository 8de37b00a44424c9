namespace Mortise;

/// <summary>
/// Several providers, Mortise's or not, as one: the first that has a service supplies it. Give it to containers as their
/// parent, add them to it, and they take their dependencies from each other. It owns none of them.
/// </summary>
/// <param name="providers">The first providers, topmost first.</param>
public sealed class CompositeProvider(params IServiceProvider[] providers) : IKeyedServiceProvider
{
    private readonly List<IServiceProvider> _providers = [.. providers];

    /// <summary>Asking for them freezes the composite, because the containers that use it must never change.</summary>
    internal IReadOnlyList<IServiceProvider> Members
    {
        get
        {
            lock (_providers)
            {
                IsFrozen = true;
                return field ??= [.. _providers.SelectMany(provider => provider is CompositeProvider inner ? inner.Members : [provider]).Distinct()];
            }
        }
    }

    private bool IsFrozen { get; set; }

    /// <summary>Adds a provider below those that are there.</summary>
    /// <exception cref="InvalidOperationException">A service has been asked for already.</exception>
    public CompositeProvider Add(IServiceProvider provider)
    {
        ArgumentNullException.ThrowIfNull(provider);
        if (provider is CompositeProvider inner)
        {
            // Freezing it now means that no composite can come to contain itself.
            _ = inner.Members;
        }

        lock (_providers)
        {
            _providers.Add(IsFrozen ? throw new InvalidOperationException("This composite is in use, and can't change. Add every provider before asking for a service.") : provider);
        }

        return this;
    }

    /// <summary>Gets a service from the first provider that has it, or null. A list holds every provider's items, the first's last.</summary>
    public object? GetService(Type serviceType) => GetKeyedService(serviceType, null);

    /// <inheritdoc cref="GetService"/>
    public object? GetKeyedService(Type serviceType, object? serviceKey)
    {
        ArgumentNullException.ThrowIfNull(serviceType);
        var service = new ServiceId(serviceType, serviceKey);
        if (Members.FirstOrDefault(provider => Parents.Has(provider, service)) is { } supplier)
        {
            return Parents.Fetch(supplier, service);
        }

        return Wrapping.Of(serviceType, Asking.Strictly) is { Element: var element }
            ? Wrappers.ToArray(Wrappers.ArrayOf(element), [.. Members.Reverse().SelectMany(provider => Parents.FetchAll(provider, provider, new(element, serviceKey), serviceType))])
            : null;
    }

    /// <summary>Like <see cref="GetKeyedService"/>, but throws if no provider has the service.</summary>
    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        GetKeyedService(serviceType, serviceKey) ?? throw new InvalidOperationException($"No provider of this composite has {new ServiceId(serviceType, serviceKey)}.");
}
