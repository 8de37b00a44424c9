namespace Mortise;

/// <summary>A set of services that loads as one. The generator implements this for a <see cref="ModuleAttribute">[Module]</see>.</summary>
public interface IModule : IProvider<ContainerBuilder>;
