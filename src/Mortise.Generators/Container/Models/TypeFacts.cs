using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>What a type argument offers, or what a type parameter demands.</summary>
/// <param name="Supertypes">Base classes and interfaces.</param>
internal sealed record TypeFacts(TypeTraits Traits, EquatableArray<TypeRef> Supertypes)
{
    public TypeFacts Close(IReadOnlyDictionary<string, TypeRef> arguments) =>
        this with { Supertypes = Supertypes.Select(type => type.Close(arguments)).ToEquatableArray() };
}

[Flags]
internal enum TypeTraits
{
    None = 0,
    Class = 1,
    Struct = 2,
    New = 4,
    Unmanaged = 8,
}
