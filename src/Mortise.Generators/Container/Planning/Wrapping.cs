using Mortise.Generators.Container.Models;

namespace Mortise.Generators.Container.Planning;

internal enum WrappingKind
{
    List,
    Deferred,
    Dictionary,
}

/// <summary>A need for a service in a wrapper that the container supplies. The kernel's class of this name knows the same types.</summary>
internal sealed record Wrapping(WrappingKind Kind, TypeRef Element)
{
    public static Wrapping? Of(TypeRef type) => (type.Namespace, type.Template) switch
    {
        ("", "{0}[]") => new(WrappingKind.List, type.Arguments[0]),
        ("System", "Lazy<{0}>" or "Func<{0}>") => new(WrappingKind.Deferred, type.Arguments[0]),
        ("System.Collections.Generic", "IEnumerable<{0}>" or "IReadOnlyList<{0}>" or "IReadOnlyCollection<{0}>") => new(WrappingKind.List, type.Arguments[0]),
        ("System.Collections.Generic", "IReadOnlyDictionary<{0}, {1}>" or "IDictionary<{0}, {1}>" or "Dictionary<{0}, {1}>") when type.Arguments[0].Is("System", "String") =>
            new(WrappingKind.Dictionary, type.Arguments[1]),
        _ => null,
    };

    /// <summary>The element of each wrapper in a type, from the outside in.</summary>
    public static IEnumerable<TypeRef> ElementsOf(TypeRef type) => Of(type) is { Element: var element } ? ElementsOf(element).Prepend(element) : [];
}
