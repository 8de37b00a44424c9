using System.Text;
using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>Which types a column holds, and what a member's column is called.</summary>
internal static class ValueKinds
{
    private static readonly string[] SystemStructs = ["Guid", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan"];

    /// <summary>Null when no column holds the type. A reference type is nullable unless the compiler knows that it isn't.</summary>
    public static ValueKind? Of(ITypeSymbol type)
    {
        var plain = Unwrap(type);
        var getter = plain switch
        {
            { SpecialType: SpecialType.System_String } => "GetString",
            IArrayTypeSymbol { Rank: 1, ElementType.SpecialType: SpecialType.System_Byte } => "GetBytes",
            INamedTypeSymbol { EnumUnderlyingType: { } number } => IsStruct(number) ? $"GetEnum<{plain.Code()}, {number.Code()}>" : null,
            _ => IsStruct(plain) ? $"Get<{plain.Code()}>" : null,
        };
        var isNullable = type.IsReferenceType ? type.NullableAnnotation != NullableAnnotation.NotAnnotated : IsNullableStruct(type);
        return getter is null ? null : new(plain.Code() + (isNullable ? "?" : ""), getter, isNullable);
    }

    public static ITypeSymbol Unwrap(ITypeSymbol type) => IsNullableStruct(type) ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static string ColumnOf(ISymbol member) =>
        EntityFacts.Annotation(member, EntityFacts.Schema, "ColumnAttribute")?.ConstructorArguments.FirstOrDefault().Value as string ?? SnakeCase(member.Name);

    /// <summary><c>CreatedAt</c> is <c>created_at</c>, and <c>HTMLBody</c> is <c>html_body</c>.</summary>
    public static string SnakeCase(string name)
    {
        var snake = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && name[i - 1] != '_'
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            snake.Append(startsWord ? "_" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return snake.ToString();
    }

    private static bool IsNullableStruct(ITypeSymbol type) => type.Is("System", "Nullable`1");

    private static bool IsStruct(ITypeSymbol type) =>
        type.SpecialType is (>= SpecialType.System_Boolean and <= SpecialType.System_Double and not SpecialType.System_UInt64) or SpecialType.System_DateTime
        || SystemStructs.Any(name => type.Is("System", name));
}
