using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes what OpenAPI is told of each route. It is one method that nothing else calls, so it costs nothing at start-up.</summary>
internal static class DescriptionEmitter
{
    public static void Emit(CodeWriter code, ControllerModel controller, List<ActionModel> actions)
    {
        code.Line("public override ActionDescription[] Describe() =>").Line("[");
        foreach (var action in actions)
        {
            var answers = string.Join(
                ", ", action.Answers.Select(answer => answer.Body is null ? $"new({answer.Status})" : $"DescribedAnswer.Of<{answer.Body}>({answer.Status})"));
            var summary = action.Summary is null ? "" : $" {{ Summary = {CodeWriter.Quote(action.Summary)} }}";
            foreach (var route in action.Routes)
            {
                var values = action.Parameters.SelectMany(parameter => Values(controller, action, route, parameter)).ToList();
                var list = values.Count < 2 ? $"[{string.Concat(values)}]" : $"[\n            {string.Join(",\n            ", values)},\n        ]";
                code.Line($"    new(\n        {list},\n        [{answers}]){summary},");
            }
        }

        code.Line("];");
    }

    private static IEnumerable<string> Values(ControllerModel controller, ActionModel action, RouteModel route, ParameterModel parameter)
    {
        foreach (var value in parameter.Kind == ParameterKind.Field ? [parameter.Value!] : parameter.Keys.AsEnumerable())
        {
            yield return Value(ActionEmitter.Declaration(action, value), PlaceOf(value, route) ?? "Query", value);
        }

        if (parameter.Kind == ParameterKind.Field || parameter.Value is not { } whole)
        {
            yield break;
        }

        var hasBody = whole.Source == Source.Body || parameter.Kind == ParameterKind.WholeBody || (whole.Source != Source.Query && route.ExpectsBody);
        var members = PathTakers.MembersOf(parameter, controller.Inputs).Where(member => member.Source != Source.Others).ToList();
        var hasFiles = members.Exists(member => member.Shape.IsFiles);
        foreach (var member in members)
        {
            // A form with files is described field by field, since its type's JSON schema would not do.
            if ((PlaceOf(member, route) ?? (!hasBody ? "Query" : hasFiles ? "Body" : null)) is { } place && (hasFiles || place != "Body"))
            {
                yield return Value($"{whole.Shape.Detail}.{ValueCode.MemberName(member)}", place, member);
            }
        }

        if (hasBody && !hasFiles)
        {
            yield return $"new(null, ValuePlace.Body, typeof({whole.Shape.Type}), required: {(whole.IsOptionalBody ? "false" : "true")})";
        }
    }

    private static string? PlaceOf(MemberModel value, RouteModel route) =>
        value.Shape.IsFiles ? "File"
        : value.Source != Source.Usual ? value.Source.ToString()
        : route.Template.Holes.Any(hole => PathTakers.IsNamed(value, hole)) ? "Path"
        : null;

    private static string Value(string member, string place, MemberModel value)
    {
        var shape = value.Shape.Kind == ShapeKind.Optional ? value.Shape.Item! : value.Shape;
        var type = shape.Kind == ShapeKind.Parsable ? "string" : shape is { Kind: ShapeKind.List, Item.Kind: ShapeKind.Parsable } ? "string[]" : shape.Type;
        return $"new({member}, ValuePlace.{place}, typeof({type}), required: {(value.MustBeSent ? "true" : "false")})";
    }
}
