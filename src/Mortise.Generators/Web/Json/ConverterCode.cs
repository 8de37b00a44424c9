using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Json;

/// <summary>Writes the converter that a <c>[JsonConverter]</c> stands for.</summary>
internal static class ConverterCode
{
    /// <summary>Whether it only asks for an enum to go by name, as all do here.</summary>
    public static bool IsByName(AttributeData attribute) =>
        attribute.First() is ITypeSymbol { Name: "JsonStringEnumConverter" } converter && converter.IsIn(WebSymbols.Serialization);

    /// <summary>C# of type <c>JsonConverter&lt;T&gt;</c>, given <c>options</c>; null if generated code can't make the converter.</summary>
    public static string? Of(AttributeData attribute, ITypeSymbol type, Compilation compilation)
    {
        var bare = type.WithoutNullable();
        var made = IsByName(attribute) && bare.TypeKind == TypeKind.Enum ? ByName(bare)
            : !attribute.AttributeClass.Is(WebSymbols.Serialization, "JsonConverterAttribute") ? OfDerivedAttribute(attribute, type, compilation)
            : attribute.First() is INamedTypeSymbol { IsAbstract: false, IsUnboundGenericType: false } converter && !converter.HasError()
                && compilation.CanName(converter)
                && converter.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 0 && compilation.CanName(constructor))
                    ? $"new {converter.Code()}()"
            : null;
        return made is null
            ? null
            : $"JsonContracts.{(type.Is("System", "Nullable`1") ? "NullableConverter" : "Converter")}<{bare.Spelling()}>({made}, options)";
    }

    public static string ByName(ITypeSymbol type) => $"new global::System.Text.Json.Serialization.JsonStringEnumConverter<{type.Spelling()}>()";

    private static string? OfDerivedAttribute(AttributeData attribute, ITypeSymbol type, Compilation compilation) =>
        AttributeCode.Of(attribute, compilation) is { } code
            && attribute.AttributeClass!.Lineage().Any(level => level.GetMembers("CreateConverter").Any(method => method.IsOverride))
            ? $"{code}.CreateConverter(typeof({type.Spelling()}))"
            : null;
}
