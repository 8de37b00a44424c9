using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Reading;

/// <summary>Questions about symbols that the web readers share.</summary>
internal static class WebSymbols
{
    public const string MortiseWeb = "Mortise.Web";
    public const string Http = "Microsoft.AspNetCore.Http";
    public const string Serialization = "System.Text.Json.Serialization";
    public const string Annotations = "System.ComponentModel.DataAnnotations";
    public const string Collections = "System.Collections.Generic";

    public static bool IsController(this ITypeSymbol? type) => type.Inherits(MortiseWeb, "Controller");

    public static bool IsInput(this ITypeSymbol type) => type.Inherited(MortiseWeb, "InputAttribute") is not null;

    public static bool IsResult(this ITypeSymbol type) => type.Implementation(Http, "IResult") is not null;

    /// <summary>The type as C#, spelled one way whatever its tuple names.</summary>
    public static string Spelling(this ITypeSymbol type) => TypeReader.Read(type).Code;

    public static string Display(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat).TrimEnd('?');

    /// <summary>The type and its base classes, nearest first.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this ITypeSymbol type)
    {
        for (var level = type as INamedTypeSymbol; level is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) }; level = level.BaseType)
        {
            yield return level;
        }
    }

    /// <summary>The member and those that it overrides, nearest first.</summary>
    public static IEnumerable<ISymbol> Overridden(this ISymbol member)
    {
        for (var level = member; level is not null; level = (ISymbol?)(level as IMethodSymbol)?.OverriddenMethod
            ?? (level as IPropertySymbol)?.OverriddenProperty)
        {
            yield return level;
        }
    }

    public static AttributeData? Inherited(this ITypeSymbol type, string space, string name) =>
        type.Lineage().Select(level => level.Attribute(space, name)).FirstOrDefault(attribute => attribute is not null);

    /// <summary>The type itself, or the interface of it, that has this name.</summary>
    public static INamedTypeSymbol? Implementation(this ITypeSymbol type, string space, string name) =>
        type.Is(space, name) ? (INamedTypeSymbol)type : type.AllInterfaces.FirstOrDefault(face => face.Is(space, name));

    /// <summary>The first type argument, if the type closes the generic type named.</summary>
    public static ITypeSymbol? ArgumentOf(this ITypeSymbol type, string space, string name) =>
        type.Is(space, name) ? ((INamedTypeSymbol)type).TypeArguments[0] : null;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) => type.ArgumentOf("System", "Nullable`1") ?? type;

    /// <summary>Whether null is a value of the type. Where nullable annotations are off, it is for every class.</summary>
    public static bool AllowsNull(this ITypeSymbol type) =>
        type.IsValueType ? type.Is("System", "Nullable`1") : type.NullableAnnotation != NullableAnnotation.NotAnnotated;

    public static bool IsIn(this ITypeSymbol? type, string space) => type is not null && TypeDeclaration.NamespaceOf(type) == space;

    public static object? First(this AttributeData? attribute) =>
        attribute is { ConstructorArguments.Length: > 0 } && attribute.ConstructorArguments[0] is { Kind: not TypedConstantKind.Array } first
            ? first.Value
            : null;

    public static object? Named(this AttributeData? attribute, string name) =>
        attribute?.NamedArguments.Where(argument => argument.Key == name).Select(argument => argument.Value.Value).FirstOrDefault();

    public static AttributeData? Find(this IEnumerable<AttributeData> attributes, string space, string name) =>
        attributes.FirstOrDefault(attribute => attribute.AttributeClass.Inherits(space, name));

    /// <summary>Whether generated code, which stands outside the user's types, can name the symbol.</summary>
    public static bool CanName(this Compilation compilation, ISymbol symbol) => symbol switch
    {
        IArrayTypeSymbol array => compilation.CanName(array.ElementType),
        INamedTypeSymbol type when type.IsFileLocal || type.IsAnonymousType || !type.TypeArguments.All(compilation.CanName) => false,
        INamedTypeSymbol { ContainingType: { } outer } when !compilation.CanName(outer) => false,
        _ => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly),
    };
}
