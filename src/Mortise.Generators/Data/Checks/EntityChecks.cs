using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Data.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Checks;

/// <summary>What an entity must be, beyond a type that a row can fill. Each check gives the first mistake.</summary>
internal static class EntityChecks
{
    /// <summary>The public members that the generator adds. Where the class has one of the name, the generator leaves its own out.</summary>
    public static readonly string[] GeneratedNames = ["Columns", "SaveAsync", "RemoveAsync"];

    public static bool CanBeGeneratedKey(ITypeSymbol type) =>
        ValueKinds.Unwrap(type) is var plain && (plain.SpecialType is >= SpecialType.System_Int16 and <= SpecialType.System_Int64 || plain.Is("System", "Guid"));

    public static Finding? OfType(INamedTypeSymbol type, Compilation compilation)
    {
        var obstacle = type.IsGenericType ? "it is generic, or inside a generic class. Mark a closed class that derives from it"
            : type.IsAbstract || type.IsStatic ? "it is abstract. Mark the classes that derive from it"
            : type.IsFileLocal || !compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)
                ? "it is private, so generated code can't name it. Make it internal"
            : null;
        return obstacle is null ? null : Finding.Of(DataRules.Unmappable, SourcePlace.Of(type), type.Name, obstacle);
    }

    public static Finding? OfMembers(INamedTypeSymbol type, List<IPropertySymbol> key, List<IPropertySymbol> properties, EquatableArray<ColumnModel> columns)
    {
        if (key.Count == 0)
        {
            return Finding.Of(DataRules.NoKey, SourcePlace.Of(type), type.Name);
        }

        return key.Where(part => !properties.Contains(part)).Select(part => Bad(part, "is the key, but a row can't fill it. Give it a setter"))
            .Concat(properties.Select((property, i) => Problem(property, columns[i], key.Count) is { } problem ? Bad(property, problem) : null))
            .FirstOrDefault(finding => finding is not null);

        Finding? Bad(IPropertySymbol member, string problem) =>
            Finding.Of(DataRules.BadMember, SourcePlace.Of(member) ?? SourcePlace.Of(type), $"{type.Name}.{member.Name}", problem);
    }

    private static string? Problem(IPropertySymbol property, ColumnModel column, int keyParts)
    {
        var (isKey, isVersion) = (column.Traits.Contains("Key"), column.Traits.Contains("Version"));
        var canCount = property.Type.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64 || property.Type.Is("System", "Guid");
        return EntityFacts.Annotation(property, EntityFacts.Annotations, "TimestampAttribute") is not null
                ? "is marked [Timestamp], which these databases don't keep. Use [ConcurrencyCheck] on an int, long or Guid"
            : isVersion && (!canCount || isKey || column.IsGenerated)
                ? "is marked [ConcurrencyCheck], so each save renews it. Put that on a member of its own that is an int, long or Guid, such as Version"
            : isKey && column.IsGenerated && (keyParts > 1 || column.Traits.Contains("Computed") || !CanBeGeneratedKey(property.Type))
                ? "is a generated key, which must be one integer or Guid and never changes. Remove [DatabaseGenerated], and assign the key yourself"
            : column.IsSetOnSave && (property.SetMethod is null || (column.InitOnlyIn is not null && property.ContainingType.IsGenericType))
                ? "gets its value when the entity is saved, so it needs a setter, which may be private"
                    + (isKey ? ". If you assign the key yourself, mark it [DatabaseGenerated(DatabaseGeneratedOption.None)]" : "")
            : null;
    }
}
