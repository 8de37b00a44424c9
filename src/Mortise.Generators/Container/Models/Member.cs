using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>One thing that a module provides, extends or runs.</summary>
/// <param name="Service">Null for what only takes services.</param>
/// <param name="Maker">The class or method, as messages name it.</param>
/// <param name="Call">Null when the member is at fault. It still counts as provided, so that the fault is the only error.</param>
internal sealed record Member(MemberKind Kind, ServiceRef? Service, Lifetime Lifetime, string Maker, Call? Call, SourcePlace? Place)
{
    /// <summary>The class that is built.</summary>
    public TypeRef? Implementation { get; init; }

    /// <summary>Whether the call is of an instance method of the module.</summary>
    public bool TakesModule { get; init; }

    /// <summary>For an extension, whether it takes null; for a run method, whether it is awaited.</summary>
    public bool Flag { get; init; }

    /// <summary>Set for an open generic.</summary>
    public TemplateModel? Template { get; init; }

    public IEnumerable<Need> Needs => Call?.Needs ?? [];
}

internal enum MemberKind
{
    Class,
    Method,
    Async,
    Alias,
    Extension,
    Run,

    /// <summary>Something outside the container that takes services, such as a controller.</summary>
    Consumer,
}

internal enum Lifetime
{
    Singleton,
    Scoped,
    Transient,
}

/// <summary>The generic class, nested in the module, that describes each closed form of an open member.</summary>
/// <param name="Parameters">Each with its constraints as its facts.</param>
/// <param name="Constraints">The <c>where</c> clauses.</param>
/// <param name="OpenClasses">Concrete classes that it needs, and that depend on the type parameters.</param>
internal sealed record TemplateModel(
    string Name,
    bool IsPublic,
    EquatableArray<TypeRef> Parameters,
    string Constraints = "",
    EquatableArray<ImplicitClass> OpenClasses = default,
    EquatableArray<ClassRef> Reaches = default);
