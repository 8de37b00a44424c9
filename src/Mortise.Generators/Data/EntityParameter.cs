using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Data.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data;

/// <summary>An action's parameter that is an entity: all that the web generator needs to know of Mortise.Data.</summary>
/// <param name="Type">The entity's type as C#.</param>
/// <param name="Database">The database that it lives in. <c>[Named]</c> on the parameter picks a named one.</param>
internal sealed record EntityParameter(string Type, Need Database)
{
    private const string Entities = "global::Mortise.CompilerServices.Entities";

    public static bool IsEntity(ITypeSymbol type) => EntityFacts.IsEntity(type);

    /// <summary>The members of the key, in the order that <see cref="FindCode"/> takes them.</summary>
    public static IReadOnlyList<IPropertySymbol> KeyOf(ITypeSymbol entity) => EntityFacts.KeyOf(entity);

    /// <summary>Whether a request's body may set this member: it is no key, not generated, and not <c>[Editable(false)]</c>.</summary>
    public static bool IsEditable(ITypeSymbol entity, ISymbol member) =>
        !KeyOf(entity).Any(key => key.Name == member.Name)
        && EntityFacts.Generation(member) is null or Generation.None
        && EntityFacts.Annotation(member, EntityFacts.Annotations, "EditableAttribute")?.ConstructorArguments.FirstOrDefault().Value is not false;

    /// <summary>Null when the parameter is no entity.</summary>
    public static EntityParameter? Read(IParameterSymbol parameter, NeedReader needs)
    {
        var marker = parameter.Type.Attribute("Mortise.Data", "EntityAttribute");
        return marker?.AttributeClass?.ContainingAssembly.GetTypeByMetadataName("Mortise.Data.Database") is { } database
            ? new(parameter.Type.Code(), needs.Read(database, NeedReader.NameOf(parameter), null, SourcePlace.Of(parameter)))
            : null;
    }

    /// <summary>C# of type <c>Task&lt;T?&gt;</c> that loads the entity, ready to save and remove itself.</summary>
    public string FindCode(string services, IReadOnlyList<string> key, string cancellation) =>
        $"{Entities}.FindAsync<{Type}>({Database.ResolveFrom(services)}, {(key.Count == 1 ? key[0] : $"({string.Join(", ", key)})")}, {cancellation})";

    /// <summary>C# of type <c>T</c> that lets a newly made entity save and remove itself. Null passes through.</summary>
    public string AttachCode(string services, string entity) => $"{Entities}.Attach<{Type}>({Database.ResolveFrom(services)}, {entity})";
}
