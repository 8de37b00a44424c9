namespace Mortise.Client;

/// <summary>Loads an application's modules so that the later always wins, even where two are of one type, which a container loads once.</summary>
internal sealed class ModuleSequence(IModule[] modules) : IModule
{
    public void Provide(ContainerBuilder consumer)
    {
        foreach (var (index, module) in modules.Index())
        {
            if (module is ApiParts)
            {
                module.Provide(consumer);
            }
            else if (index == Array.FindLastIndex(modules, other => other.GetType() == module.GetType()))
            {
                consumer.Load(module);
            }
        }
    }
}
