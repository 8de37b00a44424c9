namespace Mortise;

/// <summary>Every definition of a service, in load order.</summary>
internal sealed class ListNode(ServiceId service, Node[] elements, Type arrayType) : Node(service, ServiceLifetime.Transient, elements)
{
    /// <summary>A list of singletons is made once. An array is made for each consumer, which may change it.</summary>
    private readonly bool _isShared = !service.Type.IsArray && Array.TrueForAll(elements, element => element.Lifetime == ServiceLifetime.Singleton);

    public override object? Resolve(Scope scope)
    {
        var items = Array.CreateInstanceFromArrayType(arrayType, Needs.Length);
        for (var i = 0; i < Needs.Length; i++)
        {
            items.SetValue(Needs[i]!.Shared ?? Needs[i]!.Resolve(scope), i);
        }

        return _isShared ? Interlocked.CompareExchange(ref Shared, items, null) ?? items : items;
    }
}
