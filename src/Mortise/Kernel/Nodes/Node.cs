namespace Mortise;

/// <summary>One service in one container, linked to the nodes that it is built from.</summary>
internal abstract class Node(ServiceId service, ServiceLifetime lifetime, Node?[] needs)
{
    /// <summary>The instance, once there is one that every scope shares. Reading it is all that a singleton costs.</summary>
    public volatile object? Shared;

    public ServiceId Service { get; } = service;

    public ServiceLifetime Lifetime { get; } = lifetime;

    /// <summary>Null stands for an optional dependency that nothing provides.</summary>
    public Node?[] Needs { get; } = needs;

    /// <summary>The length of the longest chain of dependencies below it.</summary>
    public int Height { get; } = HeightOver(needs);

    /// <summary>The dependency through which it takes a scoped service, if it does.</summary>
    public Node? TakesScoped { get; } = FirstScoped(needs);

    public bool NeedsScope => Lifetime == ServiceLifetime.Scoped || (Lifetime == ServiceLifetime.Transient && TakesScoped is not null);

    public abstract object? Resolve(Scope scope);

    /// <summary>This node, then each on the way to the scoped service that it takes.</summary>
    public List<ServiceId> PathToScoped()
    {
        List<ServiceId> path = [Service];
        for (var node = this; node.Lifetime != ServiceLifetime.Scoped && node.TakesScoped is { } next; node = next)
        {
            if (next.Service != node.Service)
            {
                path.Add(next.Service);
            }
        }

        return path;
    }

    private static int HeightOver(Node?[] needs)
    {
        var height = 0;
        foreach (var need in needs)
        {
            height = Math.Max(height, need is null ? 0 : need.Height + 1);
        }

        return height;
    }

    private static Node? FirstScoped(Node?[] needs)
    {
        foreach (var need in needs)
        {
            if (need is { NeedsScope: true })
            {
                return need;
            }
        }

        return null;
    }
}
