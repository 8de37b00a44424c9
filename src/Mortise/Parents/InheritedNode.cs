namespace Mortise;

/// <summary>A service that another provider builds and owns.</summary>
/// <param name="service">The service.</param>
/// <param name="provider">The provider that has it.</param>
/// <param name="theirs">Its node there, for a parent that is Mortise's. Of any other the lifetime is unknown, so it is asked each time.</param>
internal sealed class InheritedNode(ServiceId service, IServiceProvider provider, Node? theirs) : Node(service, theirs?.Lifetime ?? ServiceLifetime.Transient, [])
{
    public static object? Borrow(Scope scope, object? instance)
    {
        if (instance is IDisposable or IAsyncDisposable)
        {
            scope.Own(instance, Ownership.Borrowed);
        }

        return instance;
    }

    public override object? Resolve(Scope scope)
    {
        var from = scope.ScopeOf(provider);
        return Borrow(scope, theirs is null ? Parents.Fetch(from, Service) : ((Scope)from).Resolve(theirs));
    }
}
