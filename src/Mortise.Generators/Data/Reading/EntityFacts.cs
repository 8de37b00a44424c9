using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>What the attributes and conventions say about an entity's members.</summary>
internal static class EntityFacts
{
    public const string Annotations = "System.ComponentModel.DataAnnotations";
    public const string Schema = Annotations + ".Schema";

    public static bool IsEntity(ITypeSymbol? type) => type?.Attribute("Mortise.Data", "EntityAttribute") is not null;

    /// <summary>The public instance properties that aren't <c>[NotMapped]</c>, those of base classes first.</summary>
    public static List<IPropertySymbol> PropertiesOf(ITypeSymbol type)
    {
        var properties = type.BaseType is { SpecialType: SpecialType.None } parent ? PropertiesOf(parent) : [];
        foreach (var property in type.GetMembers().OfType<IPropertySymbol>())
        {
            if (property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public, GetMethod: not null })
            {
                properties.RemoveAll(inherited => inherited.Name == property.Name);
                if (Annotation(property, Schema, "NotMappedAttribute") is null)
                {
                    properties.Add(property);
                }
            }
        }

        return properties;
    }

    /// <summary>The members marked <c>[Key]</c>, or else the one named <c>Id</c>, or else the one named like <c>BookId</c>.</summary>
    public static List<IPropertySymbol> KeyOf(ITypeSymbol entity)
    {
        var properties = PropertiesOf(entity);
        var marked = properties.FindAll(property => Annotation(property, Annotations, "KeyAttribute") is not null);
        return marked.Count > 0 ? marked : [.. Named("Id").Concat(Named(entity.Name + "Id")).Take(1)];

        IEnumerable<IPropertySymbol> Named(string name) => properties.Where(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    public static Generation? Generation(ISymbol member) =>
        Annotation(member, Schema, "DatabaseGeneratedAttribute")?.ConstructorArguments.FirstOrDefault().Value is int option ? (Generation)option : null;

    /// <summary>An attribute of a member, of the property that it overrides, or of the record parameter that declares it.</summary>
    public static AttributeData? Annotation(ISymbol member, string space, string name) =>
        member.Attribute(space, name)
        ?? (member is IPropertySymbol { OverriddenProperty: { } overridden } ? Annotation(overridden, space, name) : null)
        ?? member.ContainingType.InstanceConstructors
            .SelectMany(constructor => constructor.Parameters)
            .Where(parameter => parameter.Name == member.Name)
            .Select(parameter => parameter.Attribute(space, name))
            .FirstOrDefault(attribute => attribute is not null);
}

/// <summary>The values of <c>DatabaseGeneratedOption</c>.</summary>
internal enum Generation
{
    None,
    Identity,
    Computed,
}
