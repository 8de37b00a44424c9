using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads type symbols into <see cref="TypeRef"/>s.</summary>
internal static class TypeReader
{
    public static TypeRef Read(ITypeSymbol type) => Read(type, withFacts: false, argumentFacts: true);

    /// <summary>A type parameter, with its constraints as its facts.</summary>
    public static TypeRef ReadParameter(ITypeParameterSymbol parameter)
    {
        var traits = (parameter.HasReferenceTypeConstraint ? TypeTraits.Class : 0)
            | (parameter.HasValueTypeConstraint ? TypeTraits.Struct : 0)
            | (parameter.HasConstructorConstraint ? TypeTraits.New : 0)
            | (parameter.HasUnmanagedTypeConstraint ? TypeTraits.Unmanaged : 0);
        return new(TypeForm.Parameter, "", CodeWriter.Identifier(parameter.Name), facts: new(traits, parameter.ConstraintTypes.Select(Bare).ToEquatableArray()));
    }

    /// <summary>The type arguments of a type and of the types around it, outermost first, as the runtime counts them.</summary>
    public static IEnumerable<ITypeSymbol> AllArguments(INamedTypeSymbol type) =>
        type.ContainingType is { } outer ? AllArguments(outer).Concat(type.TypeArguments) : type.TypeArguments;

    private static TypeRef Bare(ITypeSymbol type) => Read(type, withFacts: false, argumentFacts: false);

    private static TypeRef Read(ITypeSymbol type, bool withFacts, bool argumentFacts)
    {
        switch (type)
        {
            case ITypeParameterSymbol:
                return new(TypeForm.Parameter, "", CodeWriter.Identifier(type.Name));

            case IArrayTypeSymbol array:
                // C# writes the outermost rank first, so the ranks of a jagged array are gathered in one template.
                var ranks = "";
                ITypeSymbol element = array;
                for (; element is IArrayTypeSymbol level; element = level.ElementType)
                {
                    ranks += $"[{new string(',', level.Rank - 1)}]";
                }

                return new(TypeForm.Array, "", "{0}" + ranks, "", EquatableArray.Of(Read(element, argumentFacts, argumentFacts)), withFacts ? FactsOf(type) : null);

            case INamedTypeSymbol named:
                named = named.NativeIntegerUnderlyingType ?? named.TupleUnderlyingType ?? named;
                var position = 0;
                var access = LeastAccess(named);
                return new(
                    access == Accessibility.Private ? TypeForm.Hidden : TypeForm.Named,
                    TypeDeclaration.NamespaceOf(named),
                    Template(named, ref position),
                    access == Accessibility.Public ? "" : named.ContainingAssembly?.Name ?? "",
                    named.IsGenericType ? ReadArguments(named, argumentFacts) : default,
                    withFacts ? FactsOf(named) : null);

            default: // dynamic
                return new(TypeForm.Named, "System", "Object");
        }
    }

    private static EquatableArray<TypeRef> ReadArguments(INamedTypeSymbol type, bool withFacts) =>
        AllArguments(type).Select(argument => Read(argument, withFacts, withFacts)).ToEquatableArray();

    private static string Template(INamedTypeSymbol type, ref int position)
    {
        var name = (type.ContainingType is { } outer ? Template(outer, ref position) + "." : "") + CodeWriter.Identifier(type.Name);
        var first = position;
        position += type.Arity;
        return type.Arity == 0 ? name : $"{name}<{{{string.Join("}, {", Enumerable.Range(first, type.Arity))}}}>";
    }

    private static Accessibility LeastAccess(INamedTypeSymbol type)
    {
        var own = type.DeclaredAccessibility switch
        {
            Accessibility.Public or Accessibility.NotApplicable => Accessibility.Public,
            Accessibility.Internal or Accessibility.ProtectedOrInternal when !type.IsFileLocal => Accessibility.Internal,
            _ => Accessibility.Private,
        };
        return type.ContainingType is { } outer ? (Accessibility)Math.Min((int)own, (int)LeastAccess(outer)) : own;
    }

    private static TypeFacts FactsOf(ITypeSymbol type)
    {
        var isStruct = type.IsValueType && !type.Is("System", "Nullable`1");
        var canNew = type.IsValueType
            || (type is INamedTypeSymbol { IsAbstract: false } named
                && named.InstanceConstructors.Any(constructor => constructor is { Parameters.Length: 0, DeclaredAccessibility: Accessibility.Public }));
        var traits = (type.IsReferenceType ? TypeTraits.Class : 0)
            | (isStruct ? TypeTraits.Struct : 0)
            | (canNew ? TypeTraits.New : 0)
            | (isStruct && type.IsUnmanagedType ? TypeTraits.Unmanaged : 0);

        var supertypes = type.AllInterfaces.Select(Bare).ToList();
        for (var parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            supertypes.Add(Bare(parent));
        }

        return new(traits, supertypes.ToEquatableArray());
    }
}
