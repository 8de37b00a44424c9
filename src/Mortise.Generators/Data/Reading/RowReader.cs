using Microsoft.CodeAnalysis;
using Mortise.Generators.Data.Checks;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;
using static Mortise.Generators.Data.Reading.RowMembers;

namespace Mortise.Generators.Data.Reading;

/// <summary>Works out how to make one type from a row. An entity is flat; other types may hold objects, whose columns have a prefix.</summary>
/// <param name="entity">The entity that is read, whose own code can call private constructors and setters; null for any other type.</param>
/// <param name="use">Where to report a mistake in a type that has no source here.</param>
internal sealed class RowReader(Compilation compilation, INamedTypeSymbol? entity, SourcePlace? use)
{
    private const int DeepestNesting = 4;

    private readonly List<Field> _fields = [];
    private Finding? _finding;
    private bool _hasFailed;

    /// <summary>For an entity, the property behind each field.</summary>
    public List<IPropertySymbol> Properties { get; } = [];

    public Outcome<RowModel> Read(ITypeSymbol type)
    {
        var root = type.HasError() ? Fail(null)
            : !CanUse(type) ? Unmappable(type, "it is private, so generated code can't name it. Make it internal")
            : ValueKinds.Of(type.WithNullableAnnotation(NullableAnnotation.None)) is { } kind ? Add(new("", null, kind))
            : ValueKinds.Unwrap(type) is INamedTypeSymbol { IsTupleType: true } tuple ? Tuple(tuple)
            : Construct(ValueKinds.Unwrap(type), "", "", 0);
        return _hasFailed ? new(null, _finding) : new(new(Unnamed(type), _fields.ToEquatableArray(), root!));
    }

    /// <summary>Two tuples that differ only in their elements' names are one type.</summary>
    private static string Unnamed(ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple));

    private static string Display(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private Making? Tuple(INamedTypeSymbol tuple)
    {
        // As with a scalar, the nullability of a string isn't part of the type at run time.
        var kinds = tuple.TupleElements.Select(element => ValueKinds.Of(element.Type.WithNullableAnnotation(NullableAnnotation.None))).ToList();
        return kinds.Contains(null) || kinds.Count < 2
            ? Unmappable(tuple, "a tuple takes one column for each of two or more elements. Use a record for anything else")
            : new Construction("", kinds.Select((kind, i) => (Making)Add(new($"Item{i + 1}", null, kind!))).ToEquatableArray());
    }

    private Making? Construct(ITypeSymbol type, string path, string prefix, int depth)
    {
        var properties = EntityFacts.PropertiesOf(type);
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, IsAbstract: false, IsRefLikeType: false, SpecialType: SpecialType.None } named)
        {
            return Unmappable(type, "it is not a concrete class, record or struct, nor a value that a column holds. Name one that is");
        }

        if (ChooseConstructor(named, properties, CanUse) is not { } constructor)
        {
            return Unmappable(type, "no constructor fits. Add one that takes nothing, or whose parameters each have the name and type of a public property");
        }

        var first = _fields.Count;
        var arguments = constructor.Parameters
            .Select(parameter =>
                Member(PropertyOf(parameter, properties)!, path, prefix, depth, parameter.IsOptional && entity is null ? Constants.DefaultOf(parameter) : null))
            .ToList();

        // A required member must be in the initializer even when the constructor takes it too.
        var taken = constructor.Parameters.Select(parameter => PropertyOf(parameter, properties)!).ToList();
        var members = properties
            .Where(property => property.SetMethod is { } setter && CanUse(setter) && (property.IsRequired || !taken.Contains(property)))
            .Select(property => new Assignment(
                CodeWriter.Identifier(property.Name), (taken.IndexOf(property) is >= 0 and var at ? arguments[at] : Member(property, path, prefix, depth, null))!))
            .ToList();

        // Leaving these out would lose their values without a word.
        var closed = properties.Find(property => !taken.Contains(property) && property.SetMethod is { } setter && !CanUse(setter));
        if ((closed ?? PublicField(type)) is { } member)
        {
            var problem = member is IFieldSymbol ? "is a field, and columns fill only properties. Make it a property"
                : $"has a setter that generated code can't call. Make it {(entity is null ? "init" : "protected")}";
            return BadMember(member, problem + ", or mark it [NotMapped]");
        }

        var unfilled = constructor.SetsRequiredMembers() ? null : UnfilledRequired(type, members);
        return unfilled is not null ? Unmappable(type, $"its member {unfilled.Name} is required, but no column fills it. Remove 'required'")
            : _fields.Count == first ? Unmappable(type, "it has no public property that a column could fill. Add one with a setter, or make it a record")
            : new Construction("new " + type.Code(), arguments.ToEquatableArray()!, members.ToEquatableArray());
    }

    private Making? Member(IPropertySymbol property, string path, string prefix, int depth, string? fallback)
    {
        var (member, column) = (path + property.Name, prefix + ValueKinds.ColumnOf(property));
        if (property.Type.HasError())
        {
            return Fail(null);
        }

        if (ValueKinds.Of(property.Type) is { } kind)
        {
            if (_fields.Find(field => Alike(field.Column!, column)) is { } twin)
            {
                return BadMember(
                    property, $"would share its column '{column}' with {twin.Member}, since case and underscores are ignored. Rename one with [Column]");
            }

            Properties.Add(property);
            return Add(new(member, column, kind, fallback));
        }

        var type = ValueKinds.Unwrap(property.Type);
        var isOwnClass = type.TypeKind is TypeKind.Class or TypeKind.Struct && TypeDeclaration.NamespaceOf(type).Split('.')[0] != "System";
        if (entity is not null || !isOwnClass || depth == DeepestNesting)
        {
            return Fail(Finding.Of(DataRules.NoColumnType, PlaceOf(property), $"{property.ContainingType.Name}.{property.Name}", Display(property.Type)));
        }

        var first = _fields.Count;
        var nested = _hasFailed ? null : Construct(type, member + ".", column + "_", depth + 1) as Construction;
        return nested is not null && property.Type.NullableAnnotation == NullableAnnotation.Annotated
            ? nested with { NullWhenAllNull = Enumerable.Range(first, _fields.Count - first).Where(index => _fields[index].Default is null).ToEquatableArray() }
            : nested;

        static bool Alike(string left, string right) => left.Replace("_", "").Equals(right.Replace("_", ""), StringComparison.OrdinalIgnoreCase);
    }

    private bool CanUse(ISymbol symbol) =>
        symbol is not INamedTypeSymbol { IsFileLocal: true } && compilation.IsSymbolAccessibleWithin(symbol, (ISymbol?)entity ?? compilation.Assembly);

    private SourcePlace? PlaceOf(ISymbol symbol) => SourcePlace.Of(symbol) ?? use;

    private FieldValue Add(Field field)
    {
        _fields.Add(field);
        return new(_fields.Count - 1);
    }

    private Making? BadMember(ISymbol member, string problem) =>
        Fail(Finding.Of(DataRules.BadMember, PlaceOf(member), $"{member.ContainingType.Name}.{member.Name}", problem));

    private Making? Unmappable(ITypeSymbol type, string why) =>
        Fail(Finding.Of(DataRules.Unmappable, type.IsTupleType ? use : PlaceOf(type), Display(type), why));

    private Making? Fail(Finding? finding)
    {
        _finding = _hasFailed ? _finding : finding;
        _hasFailed = true;
        return null;
    }
}
