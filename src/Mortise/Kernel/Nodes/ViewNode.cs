namespace Mortise;

/// <summary>Something that is made from the scope at hand and that nobody owns: the scope itself, a list, a <c>Lazy&lt;T&gt;</c>.</summary>
internal sealed class ViewNode(ServiceId service, Node?[] needs, Func<Scope, object?> view) : Node(service, ServiceLifetime.Transient, needs)
{
    public override object? Resolve(Scope scope) => view(scope);
}
