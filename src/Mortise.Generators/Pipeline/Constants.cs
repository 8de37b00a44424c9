using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Mortise.Generators.Pipeline;

/// <summary>Writes the user's compile-time constants back as C# of exactly the same type and value.</summary>
internal static class Constants
{
    public static string Code(TypedConstant constant) => constant switch
    {
        { IsNull: true } or { Type: null } => "null",
        { Kind: TypedConstantKind.Array } => $"new {constant.Type.Code()} {{ {string.Join(", ", constant.Values.Select(Code))} }}",
        { Value: ITypeSymbol type } => $"typeof({type.Code()})",
        _ => Code(constant.Value, constant.Type),
    };

    /// <summary>The default value of an optional parameter.</summary>
    public static string DefaultOf(IParameterSymbol parameter) =>
        parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: { } value } ? Code(value, parameter.Type) : $"default({parameter.Type.Code()})";

    private static string Code(object? value, ITypeSymbol type)
    {
        if (type.Is("System", "Nullable`1"))
        {
            type = ((INamedTypeSymbol)type).TypeArguments[0];
        }

        return type.TypeKind == TypeKind.Enum ? $"({type.Code()})({Convert.ToString(value, CultureInfo.InvariantCulture)})" : value switch
        {
            null => "null",
            string text => CodeWriter.Quote(text),
            char letter => SymbolDisplay.FormatLiteral(letter, quote: true),
            bool flag => flag ? "true" : "false",
            double number => Real(number, "double", number.ToString("G17", CultureInfo.InvariantCulture) + "d"),
            float number => Real(number, "float", number.ToString("G9", CultureInfo.InvariantCulture) + "f"),
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            int number => number.ToString(CultureInfo.InvariantCulture),
            DateTime time => $"new global::System.DateTime({time.Ticks.ToString(CultureInfo.InvariantCulture)})",
            _ => $"(global::{value.GetType().FullName})({Convert.ToString(value, CultureInfo.InvariantCulture)})",
        };
    }

    private static string Real(double number, string keyword, string literal) =>
        double.IsNaN(number) ? keyword + ".NaN"
        : double.IsPositiveInfinity(number) ? keyword + ".PositiveInfinity"
        : double.IsNegativeInfinity(number) ? keyword + ".NegativeInfinity"
        : literal;
}
