using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>A property or field as System.Text.Json sees it. The binder and the JSON contracts both go by this, so they agree.</summary>
/// <param name="Parameter">The constructor's parameter that sets it.</param>
/// <param name="Attributes">Its own, and those of <paramref name="Parameter"/>, where a positional record has them.</param>
internal sealed record DataMember(ISymbol Symbol, ITypeSymbol Type, IParameterSymbol? Parameter, IReadOnlyList<AttributeData> Attributes)
{
    /// <summary>The value of <c>JsonIgnoreCondition.Always</c>.</summary>
    private const int Always = 1;

    public string Name => Symbol.Name;

    public int? IgnoreCondition => Json("JsonIgnoreAttribute") is { } ignore ? ignore.Named("Condition") as int? ?? Always : null;

    public bool IsIgnored => IgnoreCondition == Always;

    public bool IsIncluded => Json("JsonIncludeAttribute") is not null;

    public bool HasRequiredModifier => Symbol is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    /// <summary>The accessors that the serializer uses: public ones, or any with <c>[JsonInclude]</c>.</summary>
    public IMethodSymbol? Getter => Usable(property => property.GetMethod);

    public IMethodSymbol? Setter => Usable(property => property.SetMethod);

    public AttributeData? Json(string name) => Attributes.Find(Serialization, name);

    /// <summary>The members of a type, its own first and then those that it inherits.</summary>
    public static List<DataMember> Of(INamedTypeSymbol type, IMethodSymbol? constructor)
    {
        var members = new List<DataMember>();
        var names = new HashSet<string>();
        var levels = type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Insert(0, type) : type.Lineage();
        foreach (var symbol in levels.SelectMany(level => level.GetMembers().OrderBy(member => member is IFieldSymbol)))
        {
            var memberType = symbol switch
            {
                IPropertySymbol { IsStatic: false, IsIndexer: false, ExplicitInterfaceImplementations.Length: 0 } property => property.Type,
                IFieldSymbol { IsStatic: false, AssociatedSymbol: null, IsExplicitlyNamedTupleElement: false } field => field.Type,
                _ => null,
            };
            var isSeen = symbol is { DeclaredAccessibility: Accessibility.Public } or IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }
                || (memberType is not null && symbol.Attribute(Serialization, "JsonIncludeAttribute") is not null);
            if (memberType is not null && isSeen && names.Add(symbol.Name))
            {
                var parameter = constructor?.Parameters.Where(candidate => candidate.Name.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase))
                    .OrderBy(candidate => candidate.Name != symbol.Name)
                    .FirstOrDefault(candidate => !members.Exists(member => SymbolEqualityComparer.Default.Equals(member.Parameter, candidate)));

                // The serializer reads no attribute from an overridden property, and validation reads them all.
                var inherited = symbol.Overridden()
                    .Skip(1)
                    .SelectMany(level => level.GetAttributes())
                    .Where(attribute => !attribute.AttributeClass.IsIn(Serialization));
                members.Add(new(symbol, memberType, parameter, [.. symbol.GetAttributes(), .. inherited, .. PositionalAttributes(symbol, parameter)]));
            }
        }

        return members;
    }

    /// <summary>The one marked <c>[JsonConstructor]</c>, or else the public one with no parameters, or else the only public one.</summary>
    public static IMethodSymbol? ConstructorOf(INamedTypeSymbol type, bool preferDeclared)
    {
        var open = type.InstanceConstructors.Where(constructor => constructor.DeclaredAccessibility == Accessibility.Public).ToList();

        // Every struct has an empty constructor, which would skip a positional record's defaults.
        if ((preferDeclared || type.Is(Collections, "KeyValuePair`2")) && type.IsValueType && open.Count > 1)
        {
            open.RemoveAll(constructor => constructor is { IsImplicitlyDeclared: true, Parameters.Length: 0 });
        }

        return type.IsAbstract ? null
            : type.InstanceConstructors.FirstOrDefault(constructor => constructor.Attribute(Serialization, "JsonConstructorAttribute") is not null)
                ?? open.Find(constructor => constructor.Parameters.Length == 0)
                ?? (open.Count == 1 ? open[0] : null);
    }

    /// <summary>The attributes on the parameter, and on that of the base record that declares the member.</summary>
    private static IEnumerable<AttributeData> PositionalAttributes(ISymbol member, IParameterSymbol? parameter)
    {
        var declaring = member.ContainingType is { IsRecord: true } record && !SymbolEqualityComparer.Default.Equals(record, parameter?.ContainingType)
            ? record.InstanceConstructors.SelectMany(constructor => constructor.Parameters).FirstOrDefault(candidate => candidate.Name == member.Name)
            : null;
        return [.. parameter?.GetAttributes() ?? [], .. declaring?.GetAttributes() ?? []];
    }

    private IMethodSymbol? Usable(Func<IPropertySymbol, IMethodSymbol?> accessor) =>
        Symbol.Overridden().OfType<IPropertySymbol>().Select(accessor).FirstOrDefault(found => found is not null) is { } method
        && (method.DeclaredAccessibility == Accessibility.Public || IsIncluded)
            ? method
            : null;
}
