using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>For generated code: what a host or a builder has put together for a container.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ContainerSetup
{
    internal ContainerSetup(Registry registry, ContainerOptions options, IServiceProvider? parent)
    {
        Registry = registry;
        Options = options;
        Parent = parent;
    }

    internal Registry Registry { get; }

    internal ContainerOptions Options { get; }

    internal IServiceProvider? Parent { get; }
}
