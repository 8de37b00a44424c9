using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Checks;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>Reads a class marked <c>[Entity]</c>.</summary>
internal static class EntityReader
{
    private const int JsonIgnoreAlways = 1;
    private const int JsonIgnoreWhenWriting = 4;

    public static Outcome<EntityModel> Read(INamedTypeSymbol type, Compilation compilation)
    {
        if (TypeDeclaration.FirstNotPartial(type) is { } closed)
        {
            return new(null, Finding.Of(DataRules.NotPartial, SourcePlace.Of(closed), type.Name, closed.Name));
        }

        if (EntityChecks.OfType(type, compilation) is { } misshapen)
        {
            return new(null, misshapen);
        }

        var reader = new RowReader(compilation, type, SourcePlace.Of(type));
        var (row, finding) = reader.Read(type);
        var key = EntityFacts.KeyOf(type);
        var properties = row is null ? EntityFacts.PropertiesOf(type).FindAll(property => ValueKinds.Of(property.Type) is not null) : reader.Properties;
        var columns = properties.Select(property => Column(property, key)).ToEquatableArray();
        finding ??= row is null ? null : EntityChecks.OfMembers(type, key, properties, columns);

        var table = type.Attribute(EntityFacts.Schema, "TableAttribute");
        var model = new EntityModel(
            TypeDeclaration.Of(type),
            type.Code(),
            table?.ConstructorArguments.FirstOrDefault().Value as string ?? ValueKinds.SnakeCase(type.Name),
            table?.NamedArguments.FirstOrDefault(argument => argument.Key == "Schema").Value.Value as string,
            columns,
            finding is null ? row : null,
            EntityChecks.GeneratedNames.Where(name => Inherits(type.BaseType, name)).ToEquatableArray(),
            EntityChecks.GeneratedNames.Where(name => type.GetMembers(name).Length > 0).ToEquatableArray());
        return new(model, finding);
    }

    private static bool Inherits(INamedTypeSymbol? parent, string name) =>
        parent is not null && (EntityFacts.IsEntity(parent) || parent.GetMembers(name).Length > 0 || Inherits(parent.BaseType, name));

    private static ColumnModel Column(IPropertySymbol property, List<IPropertySymbol> key)
    {
        var kind = ValueKinds.Of(property.Type)!;
        var isKey = key.Contains(property);
        var generation = EntityFacts.Generation(property)
            ?? (isKey && key.Count == 1 && EntityChecks.CanBeGeneratedKey(property.Type) ? Generation.Identity : Generation.None);
        var isHidden = EntityFacts.Annotation(property, "System.Text.Json.Serialization", "JsonIgnoreAttribute") is { } ignore
            && ignore.NamedArguments.All(condition => condition.Value.Value is JsonIgnoreAlways or JsonIgnoreWhenWriting);
        (string Name, bool Applies)[] traits =
        [
            ("Key", isKey),
            ("Identity", generation == Generation.Identity),
            ("Computed", generation == Generation.Computed),
            ("Version", EntityFacts.Annotation(property, EntityFacts.Annotations, "ConcurrencyCheckAttribute") is not null),
            ("Nullable", kind.IsNullable && !isKey),
            ("Hidden", isHidden),
        ];
        var applying = traits.Where(trait => trait.Applies).Select(trait => trait.Name).ToEquatableArray();
        var column = new ColumnModel(property.Name, ValueKinds.ColumnOf(property), kind.Code, applying);
        return column.IsSetOnSave && property.SetMethod is { IsInitOnly: true } ? column with { InitOnlyIn = property.ContainingType.Code() } : column;
    }
}
