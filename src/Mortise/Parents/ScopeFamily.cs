namespace Mortise;

/// <summary>One scope of each provider that takes part in a request. All end with the scope that opened the first.</summary>
internal sealed class ScopeFamily(Scope owner)
{
    private readonly Dictionary<IServiceProvider, IServiceProvider> _scopes = new(ReferenceEqualityComparer.Instance) { [owner.Root] = owner };

    public IServiceProvider ScopeOf(IServiceProvider provider)
    {
        lock (_scopes)
        {
            if (_scopes.TryGetValue(provider, out var known))
            {
                return known;
            }

            var scope = provider is Container container
                ? new ChildScope(container, this)
                : (provider.GetService(typeof(IServiceScopeFactory)) as IServiceScopeFactory)?.CreateScope();
            if (scope is not null)
            {
                owner.Own(scope, Ownership.New);
            }

            return _scopes[provider] = scope?.ServiceProvider ?? provider;
        }
    }
}
