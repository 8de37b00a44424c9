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
        using (code.Block($"internal static class {controller.ClassName}"))
        {
            Routes(code, controller, actions);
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
        code.Line("public static ControllerRoutes Routes(Type? module) => new(")
            .Line($"    typeof({controller.Type}),\n    {CodeWriter.Quote(controller.Name)},\n    module,\n    static context => {controller.Create},\n    [");
        foreach (var action in actions)
        {
            var settings = Settings(action.Antiforgery ? "Antiforgery = true" : null, Metadata(action.Metadata));
            foreach (var route in action.Routes)
            {
                var methods = string.Join(", ", route.Methods.Select(CodeWriter.Quote));
                code.Line($"        new({CodeWriter.Quote(action.Name)}, {CodeWriter.Quote(route.Template.Text)}, [{methods}], {action.Method}){settings},");
            }
        }

        var usesRegex = actions.SelectMany(action => action.Routes).SelectMany(route => route.Template.Holes).Any(hole => hole.Constraints.Contains(":regex("));
        var rest = Settings(
            controller.Replaces is null ? null : $"Replaces = typeof({controller.Replaces})",
            controller.HasLifeCycle ? "HasLifeCycle = true" : null,
            Metadata(controller.Metadata),
            usesRegex ? "Constraints = static options => options.SetParameterPolicy<global::Microsoft.AspNetCore.Routing.Constraints.RegexInlineRouteConstraint>(\"regex\")" : null);
        code.Line($"    ],\n    Describe){rest};");
    }

    private static string? Metadata(EquatableArray<string> attributes) => attributes.Count == 0 ? null : $"Metadata = [{string.Join(", ", attributes)}]";

    private static string Settings(params string?[] settings) => string.Join(", ", settings.OfType<string>()) is { Length: > 0 } text ? $" {{ {text} }}" : "";
}
