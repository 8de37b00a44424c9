using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>Finds the constructor that a row calls, and the members that a row would miss.</summary>
internal static class RowMembers
{
    /// <summary>Of the constructors whose parameters all stand for properties, the one that fills most of those that have no setter; then the shortest.</summary>
    public static IMethodSymbol? ChooseConstructor(INamedTypeSymbol type, List<IPropertySymbol> properties, Func<ISymbol, bool> canUse) => type
        .InstanceConstructors
        .Where(constructor => canUse(constructor) && constructor.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In
            && PropertyOf(parameter, properties) is { } property && SymbolEqualityComparer.Default.Equals(property.Type, parameter.Type)))
        .OrderByDescending(constructor =>
            constructor.Parameters.Count(parameter => PropertyOf(parameter, properties)!.SetMethod is not { } setter || !canUse(setter)))
        .ThenBy(constructor => constructor.IsImplicitlyDeclared)
        .ThenBy(constructor => constructor.Parameters.Length)
        .FirstOrDefault();

    public static IPropertySymbol? PropertyOf(IParameterSymbol parameter, List<IPropertySymbol> properties) =>
        properties.Find(property => property.Name == parameter.Name)
        ?? properties.Find(property => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));

    public static ISymbol? PublicField(ITypeSymbol? type) => type is null
        ? null
        : type.GetMembers().FirstOrDefault(member => member is IFieldSymbol { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            && member.Attribute(EntityFacts.Schema, "NotMappedAttribute") is null) ?? PublicField(type.BaseType);

    public static ISymbol? UnfilledRequired(ITypeSymbol? type, List<Assignment> members) => type is null
        ? null
        : type.GetMembers().FirstOrDefault(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }
            && !members.Exists(filled => filled.Member == CodeWriter.Identifier(member.Name))) ?? UnfilledRequired(type.BaseType, members);
}
