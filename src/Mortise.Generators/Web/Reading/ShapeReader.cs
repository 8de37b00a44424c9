using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Json;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Works out how a value of some type is read from a request.</summary>
/// <param name="owner">The parameter or member that has the type, for messages.</param>
/// <param name="validate">Whether the objects in it are validated.</param>
internal sealed class ShapeReader(ControllerContext context, ISymbol owner, bool validate)
{
    /// <summary>Whether the type is a single value or a file, or a collection of those. Such a parameter is never a service.</summary>
    public static bool IsSimple(ITypeSymbol type) =>
        type.WithoutNullable() is var bare && (KindOfSingle(bare) is not null || (InnerOf(bare) is { } inner && IsSimple(inner)));

    /// <summary>What a list, dictionary or <c>Optional</c> holds.</summary>
    public static ITypeSymbol? InnerOf(ITypeSymbol type) =>
        type.ArgumentOf(MortiseWeb, "Optional`1") ?? DictionaryOf(type)?.TypeArguments[1] ?? (ListFormat(type) is null ? null : ElementOf(type));

    public static bool IsAnyJson(ITypeSymbol type) => type.Is("System.Text.Json", "JsonElement") || type.Inherits("System.Text.Json.Nodes", "JsonNode");

    /// <param name="converter">The member's own <c>[JsonConverter]</c>.</param>
    public ValueShape Read(ITypeSymbol declared, AttributeData? converter = null)
    {
        var type = declared.WithoutNullable();
        var shape = new ValueShape(ShapeKind.Json, type.Spelling(), declared.AllowsNull(), type.IsValueType);
        if (type.HasError())
        {
            context.Errors++;
            return shape;
        }

        if (type.IsRefLikeType || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Delegate || !context.Compilation.CanName(type))
        {
            return Refuse(shape, $"generated code can't hold a {type.Display()}; use an ordinary type that is internal or public");
        }

        if (type.ArgumentOf(MortiseWeb, "Optional`1") is { } optional)
        {
            return shape with { Kind = ShapeKind.Optional, Item = Read(optional, converter) };
        }

        if (converter is not null && !ConverterCode.IsByName(converter))
        {
            return ConverterCode.Of(converter, type, context.Compilation) is { } code
                ? shape with { Detail = code }
                : Refuse(shape, "generated code can't make its JsonConverter; name a class that has a public constructor with no parameters");
        }

        return KindOfSingle(type) is { } kind && (kind != ShapeKind.Enum || !HasOwnConverter(type)) ? shape with { Kind = kind } : Composite(type, shape);
    }

    private static bool HasOwnConverter(ITypeSymbol type) => type.Attribute(Serialization, "JsonConverterAttribute") is { } own && !ConverterCode.IsByName(own);

    private static ShapeKind? KindOfSingle(ITypeSymbol type) => type switch
    {
        { SpecialType: SpecialType.System_String } => ShapeKind.Text,
        { SpecialType: SpecialType.System_Boolean } => ShapeKind.Flag,
        { TypeKind: TypeKind.Enum } => ShapeKind.Enum,
        IArrayTypeSymbol { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte } => ShapeKind.Bytes,
        _ when type.Is("System", "Uri") => ShapeKind.Uri,
        _ when type.Is(Http, "IFormFile") => ShapeKind.File,
        _ when type.Is(Http, "IFormFileCollection") => ShapeKind.Files,
        _ when type.AllInterfaces.Any(face => SymbolEqualityComparer.Default.Equals(face.ArgumentOf("System", "IParsable`1"), type)) =>
            ContractReader.BuiltInConverter(type) is null ? ShapeKind.Parsable : ShapeKind.Value,
        _ => null,
    };

    private static INamedTypeSymbol? DictionaryOf(ITypeSymbol type) =>
        type.Is(Collections, "Dictionary`2") || type.Is(Collections, "IDictionary`2") || type.Is(Collections, "IReadOnlyDictionary`2")
            ? (INamedTypeSymbol)type
            : null;

    private static ITypeSymbol? ElementOf(ITypeSymbol type) =>
        (type as IArrayTypeSymbol)?.ElementType ?? type.Implementation(Collections, "IEnumerable`1")?.TypeArguments[0];

    /// <summary>The C# that turns a <c>List</c>, <c>{0}</c>, into this type; null if it is no list.</summary>
    private static string? ListFormat(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.Rank == 1 ? "{0}.ToArray()" : null,
        INamedTypeSymbol { Name: "List" or "IList" or "ICollection" or "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection", Arity: 1 }
            when type.IsIn(Collections) => "{0}",
        INamedTypeSymbol { Name: "ISet" or "IReadOnlySet", Arity: 1 } when type.IsIn(Collections) => "global::System.Linq.Enumerable.ToHashSet({0})",
        _ when type.Implementation(Collections, "IReadOnlyDictionary`2") is not null || type.Implementation(Collections, "IDictionary`2") is not null
            || IsAnyJson(type) => null,
        _ when type.Attribute("System.Runtime.CompilerServices", "CollectionBuilderAttribute") is not null || CanAdd(type) => $"({type.Spelling()})[.. {{0}}]",
        _ => null,
    };

    private static bool CanAdd(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsAbstract: false } named && named.Implementation(Collections, "ICollection`1") is not null
        && named.InstanceConstructors.Any(constructor => constructor is { Parameters.Length: 0, DeclaredAccessibility: Accessibility.Public })
        && named.Lineage().Any(level => level.GetMembers("Add").Any(add => add.DeclaredAccessibility == Accessibility.Public));

    private ValueShape Composite(ITypeSymbol type, ValueShape shape)
    {
        if (HasOwnConverter(type) || IsAnyJson(type) || ContractReader.BuiltInConverter(type) is not null || type.TypeKind == TypeKind.Dynamic)
        {
            return shape;
        }

        if (DictionaryOf(type) is { } dictionary)
        {
            var key = Read(dictionary.TypeArguments[0]) with { IsNullable = false };
            return key.IsScalar
                ? shape with { Kind = ShapeKind.Dictionary, Key = key, Item = Read(dictionary.TypeArguments[1]) }
                : Refuse(shape, "its keys are not single values; use strings, numbers or enums");
        }

        if (ListFormat(type) is { } format && ElementOf(type) is { } element)
        {
            return shape with { Kind = ShapeKind.List, Item = Read(element), Detail = format };
        }

        if (type.Implementation("System.Collections", "IEnumerable") is not null)
        {
            return Refuse(shape, $"the binder can't make a {type.Display()}; use an array, a List, a HashSet or a Dictionary");
        }

        return context.Inputs.Read((INamedTypeSymbol)type, validate, out var obstacle) is { } reader
            ? shape with { Kind = ShapeKind.Object, Detail = reader }
            : Refuse(shape, obstacle!);
    }

    private ValueShape Refuse(ValueShape shape, string reason)
    {
        context.Report(WebRules.Unbindable, owner, MemberReader.Describe(owner), reason);
        return shape;
    }
}
