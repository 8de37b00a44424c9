namespace Mortise;

/// <summary>An object that the container was handed.</summary>
internal sealed class ValueNode : Node
{
    public ValueNode(ServiceId service, object? value)
        : base(service, ServiceLifetime.Singleton, []) => Shared = value;

    public override object? Resolve(Scope scope) => Shared;
}
