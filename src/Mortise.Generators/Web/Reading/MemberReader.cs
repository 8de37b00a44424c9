using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Reads what a parameter and an input's member have in common: shape, source, name and rules.</summary>
internal static class MemberReader
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc";

    public static string Describe(ISymbol symbol) =>
        symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: not MethodKind.Constructor } method }
            ? $"The parameter '{symbol.Name}' of {method.ContainingType.Name}.{method.Name}"
            : $"{symbol.ContainingType.Name}.{symbol.Name}";

    /// <summary>MVC's attributes count too: ignoring one would read the value from somewhere that its author didn't mean.</summary>
    public static (Source Source, string? Name) SourceOf(IEnumerable<AttributeData> attributes) => attributes
        .Where(attribute => attribute.AttributeClass.IsIn(MortiseWeb) || attribute.AttributeClass.IsIn(Mvc))
        .Select(attribute => (Source: attribute.AttributeClass!.Name switch
        {
            "FromPathAttribute" or "FromRouteAttribute" => Source.Path,
            "FromQueryAttribute" => Source.Query,
            "FromHeaderAttribute" => Source.Header,
            "FromCookieAttribute" => Source.Cookie,
            "FromBodyAttribute" or "FromFormAttribute" => Source.Body,
            _ => Source.Usual,
        }, Name: (attribute.First() ?? attribute.Named("Name")) as string))
        .FirstOrDefault(found => found.Source != Source.Usual);

    public static string? LabelOf(IEnumerable<AttributeData> attributes) =>
        (attributes.Find(Annotations, "DisplayAttribute").Named("Name") ?? attributes.Find("System.ComponentModel", "DisplayNameAttribute").First()) as string;

    public static MemberModel Read(
        ControllerContext context, ISymbol symbol, ITypeSymbol type, IReadOnlyList<AttributeData> attributes, string local, bool validate)
    {
        var (source, name) = SourceOf(attributes);
        var shape = new ShapeReader(context, symbol, validate).Read(type, attributes.Find(Serialization, "JsonConverterAttribute"));
        if (source is Source.Path or Source.Header or Source.Cookie && shape.Kind is not (ShapeKind.Json or ShapeKind.Bytes) && !shape.IsFlat)
        {
            context.Report(WebRules.Unbindable, symbol, Describe(symbol),
                $"a {source.ToString().ToLowerInvariant()} value is text; use a string, a number, an enum or an IParsable");
        }

        var rules = validate ? attributes.Where(IsRule).Where(rule => !rule.AttributeClass.Is(Annotations, "CompareAttribute")).ToList() : [];
        var valueType = (type.ArgumentOf(MortiseWeb, "Optional`1") ?? type).WithoutNullable();
        var display = attributes.Find(Annotations, "DisplayAttribute") is { } own ? AttributeCode.Of(own, context.Compilation)
            : LabelOf(attributes) is { } label ? $"new() {{ Name = {CodeWriter.Quote(label)} }}"
            : null;
        return new(
            symbol.Name,
            local,
            shape,
            source,
            name ?? attributes.Find(Serialization, "JsonPropertyNameAttribute").First() as string,
            display,
            IsRequired: attributes.Find(Serialization, "JsonRequiredAttribute") is not null || (rules.Exists(IsRequired) && shape.Kind != ShapeKind.Optional),
            Rules: rules.OrderByDescending(IsRequired)
                .Select(rule => AttributeCode.ExactRange(rule, valueType, context.Compilation) ?? AttributeCode.Needed(rule, symbol, context))
                .OfType<string>()
                .ToEquatableArray());
    }

    public static bool IsRule(AttributeData attribute) => attribute.AttributeClass.Inherits(Annotations, "ValidationAttribute");

    private static bool IsRequired(AttributeData rule) => rule.AttributeClass.Is(Annotations, "RequiredAttribute");
}
