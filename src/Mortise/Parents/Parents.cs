using System.Collections;

namespace Mortise;

/// <summary>
/// Delegate lookup: a container takes its services' dependencies from the topmost provider that has them, and from
/// itself only when none does.
/// </summary>
internal sealed class Parents(Container child, IServiceProvider parent)
{
    /// <summary>One node for each inherited service, so that an extension of a singleton is applied once.</summary>
    private readonly Dictionary<ServiceId, Node?> _nodes = [];

    private IReadOnlyList<IServiceProvider> Providers => parent is CompositeProvider composite ? composite.Members : [parent];

    /// <summary>A member of a composite speaks only for itself; asking its parent would lead back to the composite.</summary>
    private bool IsComposite => parent is CompositeProvider;

    /// <summary>Whether a provider that may not be Mortise's has a service. One that can't say is asked for it.</summary>
    public static bool Has(IServiceProvider provider, ServiceId service)
    {
        if (provider is Container container)
        {
            return container.Planner.Defines(service);
        }

        // Such providers claim every list, and some make their own Lazy<T>. Those are put together here instead.
        if (Wrapping.Of(service.Type, Asking.Strictly) is not null)
        {
            return false;
        }

        return provider.GetService(typeof(IServiceProviderIsService)) switch
        {
            IServiceProviderIsService known when service.Name is null => known.IsService(service.Type),
            IServiceProviderIsKeyedService known => known.IsKeyedService(service.Type, service.Name),
            _ => Fetch(provider, service) is not null,
        };
    }

    public static object? Fetch(IServiceProvider provider, ServiceId service) =>
        service.Name is null ? provider.GetService(service.Type) : (provider as IKeyedServiceProvider)?.GetKeyedService(service.Type, service.Name);

    /// <summary>One provider's own list of a service.</summary>
    public static IEnumerable<object?> FetchAll(IServiceProvider provider, IServiceProvider scope, ServiceId element, Type enumerable) =>
        provider is Container container
            ? container.Planner.FindAll(element).Select(((Scope)scope).Resolve)
            : (Fetch(scope, element with { Type = enumerable }) as IEnumerable)?.Cast<object?>() ?? [];

    /// <summary>The string names of a type in a container and its parents. A provider that isn't Mortise's can't list its names.</summary>
    public static IEnumerable<string> NamesOf(Container container, Type type, bool withParents = true) =>
        container.Registry.For(type).Entries.Select(entry => entry.Definition.Service.Name).OfType<string>()
            .Where(name => container.Planner.Defines(new(type, name)))
            .Concat(withParents && container.Parents is { } parents ? parents.Providers.OfType<Container>().SelectMany(other => NamesOf(other, type, !parents.IsComposite)) : []);

    public bool Knows(ServiceId service) => Supplier(service) is not null;

    /// <summary>The inherited node, with the child's extensions on top; null if the child's own definition counts. The child's planner is locked.</summary>
    public Node? Find(ServiceId service, Candidates own)
    {
        if (_nodes.TryGetValue(service, out var node))
        {
            return node;
        }

        if (Supplier(service) is not { } supplier || supplier == child)
        {
            return null;
        }

        // Until it is linked, a request for it is a cycle through an extension.
        _nodes[service] = new ViewNode(service, [], _ => throw Faults.Cycle(service));
        try
        {
            var inherited = !IsComposite && supplier is Container container ? container.Planner.Find(service, Asking.AsDependency) : null;
            node = new InheritedNode(service, supplier, inherited);

            // Another container has applied the modules' extensions already.
            return _nodes[service] = !child.Options.OnlyBuilds && own.Entries.Length > 0 ? child.Planner.Extend(service, node) : node;
        }
        catch
        {
            _nodes.Remove(service);
            throw;
        }
    }

    /// <summary>Every provider's items, with the one that a single dependency would get at the end.</summary>
    public List<object?> List(Scope scope, ServiceId element, Node[] own)
    {
        var isListed = Providers.Contains(child) || child.Options.OnlyBuilds;
        List<object?> items = isListed ? [] : [.. own.Select(scope.Resolve)];
        var enumerable = child.Registry.WrappersOf(element.Type).Enumerable;
        foreach (var provider in Providers.Reverse())
        {
            var from = scope.ScopeOf(provider);
            var found = IsComposite || provider is not Container
                ? FetchAll(provider, from, element, enumerable)
                : ((IEnumerable)Fetch(from, element with { Type = enumerable })!).Cast<object?>();
            items.AddRange(provider == child ? found : found.Select(item => Extended(scope, element, InheritedNode.Borrow(scope, item))));
        }

        return items;
    }

    /// <summary>An inherited element has no node of its own, so it is wrapped anew for each list.</summary>
    private object? Extended(Scope scope, ServiceId element, object? item) =>
        !child.Options.OnlyBuilds && child.Registry.For(element.Type).Extensions(element.Name).Length > 0
            ? child.Planner.Extend(element, new ViewNode(element, [], _ => item)).Resolve(scope)
            : item;

    private IServiceProvider? Supplier(ServiceId service) =>
        Providers.FirstOrDefault(provider => Has(provider, service) || (!IsComposite && provider is Container { Parents: { } above } && above.Knows(service)));
}
