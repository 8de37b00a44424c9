namespace Mortise;

/// <summary>
/// On a module, loads another module first. On any other class, names a module for <see cref="Standalone"/> to build
/// it from; subclasses inherit that.
/// </summary>
/// <typeparam name="TModule">A <see cref="ModuleAttribute">[Module]</see>.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
public sealed class NeedsAttribute<TModule> : Attribute, INamesModule
{
    Type INamesModule.Module => typeof(TModule);
}

internal interface INamesModule
{
    Type Module { get; }

    static Type[] On(Type type, bool inherit) =>
        Array.ConvertAll(Array.FindAll(type.GetCustomAttributes(inherit), attribute => attribute is INamesModule), needs => ((INamesModule)needs).Module);
}
