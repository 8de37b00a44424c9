using System.ComponentModel;

namespace Mortise.CompilerServices;

/// <summary>
/// For generated code: one closed form of an open generic service or extension. The container creates the forms that
/// the generator saw with <c>new</c>, and only the others by reflection.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Template
{
    internal abstract Type Service { get; }

    /// <summary>Writes down the closed definition.</summary>
    public abstract void Describe(ModulePlan plan);

    internal static Template? ByReflection([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template, Type service)
    {
        var arguments = new Type[template.GetGenericArguments().Length];
        return OpenGenerics.Match(template.BaseType!.GetGenericArguments()[0], service, arguments) && OpenGenerics.Close(template, arguments) is { } closed
            ? (Template)Activator.CreateInstance(closed)!
            : null;
    }
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Template<TService> : Template
{
    internal override Type Service => typeof(TService);
}
