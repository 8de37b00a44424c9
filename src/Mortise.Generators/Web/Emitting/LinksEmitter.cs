using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes <c>Links.Book.Get(id)</c> and <c>Forward.Book.Get(id)</c> for one controller.</summary>
internal static class LinksEmitter
{
    private const string Links = "global::Mortise.Web.Links";

    public static string Emit(ControllerModel controller)
    {
        var code = new CodeWriter().Line("#pragma warning disable CS0108, CS0114 // an action may have the name of a method of object").Line();
        if (controller.Declaration.Namespace.Length > 0)
        {
            code.Line($"namespace {controller.Declaration.Namespace};").Line();
        }

        var name = CodeWriter.Identifier(controller.Name);
        var owner = string.Join("_", controller.Declaration.Headers.Select(header => header.Substring(header.LastIndexOf(' ') + 1).TrimStart('@'))) + "_Links";
        code.Line($"/// <summary>Links and forwards to <see cref=\"{controller.Type}\"/>.</summary>").Line(CodeWriter.Hidden);
        using (code.Block($"{(controller.IsPublic ? "public" : "internal")} static class {owner}"))
        {
            foreach (var action in controller.Actions)
            {
                var arguments = $"typeof({controller.Type}), {CodeWriter.Quote(action.Name)}, {CodeWriter.Quote(action.Routes[0].Template.Text)}";
                code.Line($"private static readonly global::Mortise.CompilerServices.ActionTarget {Target(action)} = new({arguments});");
            }

            using (code.Line().Block($"extension({Links} links)"))
            {
                code.Line($"/// <summary>Links to the actions of <see cref=\"{controller.Type}\"/>.</summary>")
                    .Line($"public ActionLinks {name} => new(links);");
            }

            using (code.Line().Block("extension(global::Mortise.Web.Forwarder forwarder)"))
            {
                code.Line($"/// <summary>Forwards to the actions of <see cref=\"{controller.Type}\"/>.</summary>")
                    .Line($"public ActionForwards {name} => default;");
            }

            using (code.Line().Block($"public readonly struct ActionLinks({Links} links)"))
            {
                code.Line($"private {Links} Root_ => links;");
                Methods(code, controller, owner, isLink: true);
            }

            using (code.Line().Block("public readonly struct ActionForwards"))
            {
                Methods(code, controller, owner, isLink: false);
            }
        }

        return code.ToString();
    }

    private static string Target(ActionModel action) => "To" + action.Method.Substring("Run".Length) + "Action";

    private static void Methods(CodeWriter code, ControllerModel controller, string owner, bool isLink)
    {
        var signatures = new HashSet<string>();
        foreach (var action in controller.Actions)
        {
            var route = action.Routes[0];
            var names = new UniqueNames();
            var values = InPath(controller, action).Concat(isLink ? InQuery(controller, action) : [])
                .GroupBy(value => value.Key, StringComparer.OrdinalIgnoreCase).Select(same => same.First())
                .OrderBy(value => value.IsOptional)
                .Select(value => (value.Key, value.Type, value.IsOptional, Name: CodeWriter.Identifier(names.Take(ParameterName(value.Name)))))
                .ToList();

            // Overloads that differ only in what a link doesn't carry share the first one's method.
            if (signatures.Add($"{action.Name}({string.Join(",", values.Select(value => value.Type))})"))
            {
                var parameters = string.Join(
                    ", ", values.Select(value => value.IsOptional ? $"{value.Type}? {value.Name} = null" : $"{value.Type} {value.Name}"));
                var pairs = values.Select(value => $"({CodeWriter.Quote(value.Key)}, {value.Name})");
                var call = isLink ? $"Link({string.Join(", ", pairs.Prepend("this.Root_"))})" : $"Forward({string.Join(", ", pairs)})";
                code.Line().Line(
                    $"/// <summary>{System.Security.SecurityElement.Escape($"{string.Join(", ", route.Methods)} {route.Template.Text}".Trim().Replace("\n", " "))}</summary>")
                    .Line($"public {(isLink ? "string" : "global::Microsoft.AspNetCore.Http.IResult")} {CodeWriter.Identifier(action.Name)}({parameters}) =>")
                    .Line($"    {owner}.{Target(action)}.{call};");
            }
        }
    }

    private static IEnumerable<LinkValue> InPath(ControllerModel controller, ActionModel action) => action.Routes[0].Template.Holes.Select(hole =>
        PathTakers.Of(hole, action.Parameters, controller.Inputs) is { } taker && !action.IsBroken
            ? new LinkValue(hole.Name, hole.Name, TypeOf(taker.Shape), hole.CanBeAbsent)
            : new(hole.Name, hole.Name, "object", hole.CanBeAbsent));

    /// <summary>The action's own query parameters, and the members of an input that has no body to come from.</summary>
    private static IEnumerable<LinkValue> InQuery(ControllerModel controller, ActionModel action) => action.Parameters
        .SelectMany(parameter => parameter.Kind == ParameterKind.Field ? [parameter.Value!] : PathTakers.MembersOf(parameter, controller.Inputs).Where(member =>
            member.Source == Source.Query
                || (parameter.Kind == ParameterKind.Input && (parameter.Value!.Source == Source.Query || !action.Routes[0].ExpectsBody))))
        .Where(value => value.Source is Source.Usual or Source.Query && value.Shape.IsFlat
            && !action.Routes[0].Template.Holes.Any(hole => PathTakers.IsNamed(value, hole)))
        .Select(value => new LinkValue(value.SentAs ?? UniqueNames.Camel(value.Name), value.Name, TypeOf(value.Shape), IsOptional: true));

    private static string TypeOf(ValueShape shape) => shape.Kind switch
    {
        ShapeKind.Optional => shape.Item!.Type,
        ShapeKind.List => $"global::System.Collections.Generic.IEnumerable<{shape.Item!.FullType}>",
        _ => shape.Type,
    };

    private static string ParameterName(string name) =>
        (char.IsDigit(name.FirstOrDefault()) || name.Length == 0 ? "_" : "")
            + UniqueNames.Camel(string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_')));

    private sealed record LinkValue(string Key, string Name, string Type, bool IsOptional);
}
