using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>For generated code: what the generator of another project reads of a module.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class ModuleManifestAttribute : Attribute
{
    private protected ModuleManifestAttribute()
    {
    }

    internal abstract ModulePlan Describe();
}

/// <summary>For generated code: what the generator of another project reads of the concrete classes that this assembly's modules need.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class ClassesManifestAttribute : Attribute
{
    /// <summary>The argument is read from metadata at build time, never at run time.</summary>
    /// <param name="manifest">Their wiring, in the generator's own format.</param>
    public ClassesManifestAttribute(string manifest)
    {
    }
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModuleManifestAttribute<TModule> : ModuleManifestAttribute
    where TModule : ICompiledModule
{
    /// <summary>Both arguments are read from metadata at build time, never at run time.</summary>
    /// <param name="manifest">The module's wiring, in the generator's own format.</param>
    /// <param name="needs">The modules that it loads first.</param>
    public ModuleManifestAttribute(string manifest, params Type[] needs)
    {
    }

    internal override ModulePlan Describe() => ModulePlan.Of<TModule>();
}
