namespace Mortise;

/// <summary>Makes a partial class a <see cref="Container"/> of these modules, and has the compiler check their wiring.</summary>
/// <param name="modules">The modules in load order. A later one overrides an earlier one.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ContainerAttribute(params Type[] modules) : Attribute
{
    /// <summary>The modules in load order.</summary>
    public IReadOnlyList<Type> Modules { get; } = modules;
}
