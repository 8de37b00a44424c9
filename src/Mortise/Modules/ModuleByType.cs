using System.Reflection;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>Stands for a module that is known only by its type. It loads that module, and is not itself listed.</summary>
internal sealed class ModuleByType(Type type) : IModule
{
    [RequiresUnreferencedCode("A module written by hand is created by reflection.")]
    public static IModule OfAny(Type type)
    {
        try
        {
            return type.IsDefined(typeof(ModuleManifestAttribute)) ? new ModuleByType(type) : (IModule)Activator.CreateInstance(type, nonPublic: true)!;
        }
        catch (Exception error) when (error is TargetInvocationException or MissingMethodException)
        {
            throw new ModuleException(type, "in its constructor", error.InnerException ?? error);
        }
    }

    public void Provide(ContainerBuilder consumer) => consumer.Load(
        type.GetCustomAttribute<ModuleManifestAttribute>()?.Describe() ?? throw new InvalidOperationException($"{Names.Of(type)} is not a module. Mark it [Module]."),
        instance: null);
}
