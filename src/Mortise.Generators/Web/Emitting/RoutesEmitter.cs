using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes the class that serves one controller.</summary>
internal static class RoutesEmitter
{
    public static string Emit(ControllerModel controller)
    {
        var actions = controller.Actions.Where(action => !action.IsBroken).ToList();
        var code = new CodeWriter();

        // In Mortise's own namespace, no type of the user's can be taken for one of these.
        code.Line("namespace Mortise.CompilerServices;").Line()
            .Line("using global::System;\nusing global::System.Threading.Tasks;\nusing global::Microsoft.AspNetCore.Http;\nusing global::Mortise.Web;").Line()
            .Line(CodeWriter.Hidden);
        using (code.Block($"internal sealed class {controller.ClassName}(Type? module, ActionRoute[] routes)\n    : ControllerRoutes(typeof({controller.Type}), {CodeWriter.Quote(controller.Name)}, module, routes)"))
        {
            Routes(code, controller, actions);
            Invoke(code, actions);
            code.RestartOnChange();
            foreach (var action in actions)
            {
                new ActionEmitter(code.Line(), controller, action).Emit();
            }

            DescriptionEmitter.Emit(code.Line(), controller, actions);
            var parameters = actions.SelectMany(action => action.Parameters).Where(parameter => parameter.Value is not null).ToList();
            foreach (var input in InputGraph.Reached(controller.Inputs, parameters.Select(parameter => parameter.Value!.Shape)))
            {
                new InputEmitter(code.Line(), input)
                    .Emit(parameters.Exists(parameter => parameter.Kind == ParameterKind.StoredEntity && parameter.Value!.Shape.Detail == input.Reader));
            }
        }

        return code.ToString();
    }

    private static void Routes(CodeWriter code, ControllerModel controller, List<ActionModel> actions)
    {
        code.Line($"public static ControllerRoutes Routes(Type? module) => new {controller.ClassName}(\n    module,\n    [");
        foreach (var action in actions)
        {
            var settings = Settings(action.Antiforgery ? "Antiforgery = true" : null, Metadata(action.Metadata));
            foreach (var route in action.Routes)
            {
                var methods = string.Join(", ", route.Methods.Select(CodeWriter.Quote));
                code.Line($"        new({CodeWriter.Quote(action.Name)}, {CodeWriter.Quote(route.Template.Text)}, [{methods}]){settings},");
            }
        }

        var usesRegex = actions.SelectMany(action => action.Routes).SelectMany(route => route.Template.Holes).Any(hole => hole.Constraints.Contains(":regex("));
        var rest = Settings(
            controller.Replaces is null ? null : $"Replaces = typeof({controller.Replaces})",
            controller.HasLifeCycle ? "HasLifeCycle = true" : null,
            Metadata(controller.Metadata),
            usesRegex ? "Constraints = static options => options.SetParameterPolicy<global::Microsoft.AspNetCore.Routing.Constraints.RegexInlineRouteConstraint>(\"regex\")" : null);
        code.Line($"    ]){rest};").Line().Line($"public override Controller Create(HttpContext context) =>\n    {controller.Create};");
    }

    private static void Invoke(CodeWriter code, List<ActionModel> actions)
    {
        using (code.Line().Block("public override ValueTask<IResult?> Invoke(int route, Controller controller) => route switch", "};"))
        {
            var position = 0;
            foreach (var action in actions.Where(action => action.Routes.Count > 0))
            {
                code.Line($"{string.Join(" or ", Enumerable.Range(position, action.Routes.Count))} => {action.Method}(controller),");
                position += action.Routes.Count;
            }

            code.Line("_ => throw new ArgumentOutOfRangeException(nameof(route)),");
        }
    }

    private static string? Metadata(EquatableArray<string> attributes) => attributes.Count == 0 ? null : $"Metadata = [{string.Join(", ", attributes)}]";

    private static string Settings(params string?[] settings) => string.Join(", ", settings.OfType<string>()) is { Length: > 0 } text ? $" {{ {text} }}" : "";
}
