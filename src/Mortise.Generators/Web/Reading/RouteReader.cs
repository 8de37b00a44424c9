using System.Text;
using Microsoft.CodeAnalysis;
using Mortise.Generators.Data;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Works out routes from attributes and from the conventions.</summary>
internal static class RouteReader
{
    public static bool IsConventional(string name) => name is "Index" or "Get" or "Post" or "Put" or "Patch" or "Delete";

    public static string ShortName(INamedTypeSymbol controller) =>
        controller.Name is var name && name.Length > "Controller".Length && name.EndsWith("Controller", StringComparison.Ordinal)
            ? name.Substring(0, name.Length - "Controller".Length)
            : name;

    public static INamedTypeSymbol? Replaced(INamedTypeSymbol controller) =>
        controller.Attribute(MortiseWeb, "ReplacesAttribute`1")?.AttributeClass?.TypeArguments[0] is INamedTypeSymbol replaced && !replaced.HasError()
            ? replaced
            : null;

    /// <summary>The nearest <c>[Route]</c>, or else that of the replaced controller, or else the name.</summary>
    public static string Prefix(INamedTypeSymbol controller) =>
        (controller.Inherited(MortiseWeb, "RouteAttribute") ?? Replaced(controller)?.Inherited(MortiseWeb, "RouteAttribute")).First() as string
        ?? Kebab(ShortName(Replaced(controller) ?? controller));

    /// <summary>The method's verb attributes, or else those of the nearest method that it overrides.</summary>
    public static List<AttributeData> Verbs(IMethodSymbol method) =>
        method.Overridden().Select(level => level.GetAttributes().Where(attribute => attribute.AttributeClass.Inherits(MortiseWeb, "VerbAttribute")).ToList())
            .FirstOrDefault(verbs => verbs.Count > 0) ?? [];

    public static List<RouteModel> Read(IMethodSymbol method, string prefix)
    {
        var verbs = Verbs(method).Select(verb => (Verb: verb.AttributeClass!.Name.Replace("Attribute", ""), Template: verb.First() as string))
            .DefaultIfEmpty((method.Name == "Index" ? "Get" : method.Name, null));
        return [.. verbs
            .GroupBy<(string Verb, string? Template), RouteTemplate, string, RouteModel>(
                verb => RouteTemplate.Join(prefix, verb.Template ?? ConventionalPath(method, prefix)), verb =>
                    verb.Verb.ToUpperInvariant(), (template, names) => Route(template, [.. names.Distinct()]))];

        static RouteModel Route(RouteTemplate template, string[] methods) => new(template, methods.Contains("ANY") ? default : new(methods));
    }

    /// <summary>Lets GET routes answer HEAD too, except where another action of the controller does.</summary>
    public static RouteModel WithHead(RouteModel route, IEnumerable<RouteModel> all) =>
        route.Methods.Contains("GET") && !all.Any(other => other.Methods.Contains("HEAD") && other.Template.Shape == route.Template.Shape)
            ? route with { Methods = route.Methods.Append("HEAD").ToEquatableArray() }
            : route;

    private static string ConventionalPath(IMethodSymbol method, string prefix)
    {
        if (!IsConventional(method.Name))
        {
            return Kebab(method.Name.Length > "Async".Length && method.Name.EndsWith("Async", StringComparison.Ordinal)
                ? method.Name.Substring(0, method.Name.Length - "Async".Length)
                : method.Name);
        }

        var root = RouteTemplate.Join(prefix, "");
        var names = method.Name == "Index" ? [] : method.Parameters.SelectMany(parameter => Identifiers(parameter, method.Name));
        return string.Join(
            "/", names.Distinct(StringComparer.OrdinalIgnoreCase).Where(name => root.Find(name.TrimEnd('?')) is null).Select(name => $"{{{name}}}"));
    }

    /// <summary>What the parameter adds to a conventional route: <c>id</c>, an entity's key, or whatever is marked <c>[FromPath]</c>.</summary>
    private static IEnumerable<string> Identifiers(IParameterSymbol parameter, string verb)
    {
        var (source, sentAs) = MemberReader.SourceOf(parameter.GetAttributes());
        if (source == Source.Path
            || (source == Source.Usual && parameter.Name.Equals("id", StringComparison.OrdinalIgnoreCase) && ShapeReader.IsSimple(parameter.Type)))
        {
            return [(sentAs ?? parameter.Name) + (parameter.IsOptional || parameter.NullableAnnotation == NullableAnnotation.Annotated ? "?" : "")];
        }

        return verb == "Post" ? []
            : EntityParameter.IsEntity(parameter.Type) ? EntityParameter.KeyOf(parameter.Type).Select(key => UniqueNames.Camel(key.Name))
            : parameter.Type.IsInput()
                && parameter.Type.Lineage().Any(level => level.GetMembers("Id").Any(id => id.DeclaredAccessibility == Accessibility.Public)) ? ["id"]
            : [];
    }

    /// <summary><c>SaveHTMLDraft</c> is <c>save-html-draft</c>.</summary>
    private static string Kebab(string name)
    {
        var text = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsUpper(name[i]) && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            text.Append(startsWord ? "-" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return text.ToString();
    }
}
