using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes the method that binds one action's parameters and calls it. It holds only the steps that this action needs.</summary>
internal sealed class ActionEmitter(CodeWriter code, ControllerModel controller, ActionModel action)
{
    private readonly bool _mayHaveBody = action.Routes.Any(route => route.MayHaveBody);

    /// <summary>The C# of a parameter's <c>InputMember</c>.</summary>
    public static string Declaration(ActionModel action, MemberModel value) => $"{action.Method}_Parameters.{value.Local}Member";

    private IEnumerable<MemberModel> Fields =>
        action.Parameters.SelectMany(parameter => parameter.Kind == ParameterKind.Field ? [parameter.Value!] : parameter.Keys.AsEnumerable());

    private bool ReadsBody => _mayHaveBody && action.Parameters.Any(parameter =>
        parameter.Kind == ParameterKind.BodyView
            || (parameter.Kind == ParameterKind.Field ? parameter.Value!.Source == Source.Body : parameter.Value is { Source: not Source.Query }));

    private bool HasValidators => action.Parameters.Any(parameter => parameter.Validators);

    /// <summary>The one value of an action such as <c>Get(long id)</c>, which is read without a binder.</summary>
    private ParameterModel? OnlyPathValue =>
        action.Parameters.Where(parameter => parameter.Kind != ParameterKind.Ready).ToList() is { Count: 1 } bound
        && bound[0] is { Kind: ParameterKind.Field, Value: { Source: Source.Path, Default: null, Display: null, Rules.Count: 0, Shape: { Kind: ShapeKind.Value, IsNullable: false } } }
            ? bound[0]
            : null;

    public void Emit()
    {
        var isAsync = action.Result.IsAwaited || ReadsBody || HasValidators || action.Parameters.Any(parameter => parameter.Kind == ParameterKind.StoredEntity);
        using (code.Block($"private static {(isAsync ? "async " : "")}ValueTask<IResult?> {action.Method}(Controller controller)"))
        {
            if (action.Result.Kind == ResultKind.Nothing || action.Parameters.Any(parameter => parameter.Code.Contains("context")))
            {
                code.Line("var context = controller.HttpContext;");
            }

            if (OnlyPathValue is { Value: { } value } only)
            {
                code.Line($"var {only.Local} = RequestBinder.OnlyPathValue<{value.Shape.Type}>(controller, {CodeWriter.Quote(value.SentAs ?? value.Name)});");
            }
            else if (action.Parameters.Any(parameter => parameter.Kind != ParameterKind.Ready))
            {
                Bind();
            }

            Call(isAsync);
        }

        if (Fields.Any())
        {
            code.Line();
            ValueCode.Suppress(code, Fields.SelectMany(value => value.Rules));
            using var members = code.Block($"private static class {action.Method}_Parameters");
            foreach (var value in Fields)
            {
                code.Line($"public static readonly InputMember {value.Local}Member = {ValueCode.Declaration(value)};");
            }
        }
    }

    private void Bind()
    {
        code.Line(ReadsBody ? "var binder = await RequestBinder.WithBodyAsync(controller);" : "var binder = new RequestBinder(controller);");
        foreach (var parameter in action.Parameters.Where(parameter => parameter.Kind == ParameterKind.StoredEntity))
        {
            Load(parameter);
        }

        foreach (var parameter in action.Parameters.Where(parameter => parameter.Value is not null))
        {
            Bind(parameter, parameter.Value!);
        }

        foreach (var parameter in action.Parameters.Where(parameter => parameter.Kind is ParameterKind.View or ParameterKind.BodyView))
        {
            code.Line($"var {parameter.Local} = {parameter.Code};");
        }

        if (HasValidators)
        {
            code.Line("await binder.ValidateAsync();");
        }

        if (!action.TakesErrors)
        {
            code.Line("binder.ThrowIfInvalid();");
        }
    }

    private void Load(ParameterModel entity)
    {
        foreach (var key in entity.Keys)
        {
            Read(key, $"binder.Path({Declaration(action, key)})");
        }

        code.Line("binder.ThrowIfInvalid();").Line($"var {entity.Local} = await {entity.Code};");
        using (code.Block($"if ({entity.Local} is null)"))
        {
            code.Line("return null;");
        }

        code.Line();
    }

    private void Bind(ParameterModel parameter, MemberModel value)
    {
        switch (parameter.Kind)
        {
            case ParameterKind.Field:
                Read(value, ValueCode.Lookup(value, "binder", Declaration(action, value)));
                break;
            case ParameterKind.WholeBody:
                code.Line($"var {value.Local}Field = binder.WholeBody({(value.Rules.Count == 0 ? "" : ValueCode.Declaration(value))});");
                Read(value with { IsRequired = !value.Shape.IsNullable }, null);
                break;
            case ParameterKind.StoredEntity:
                code.Line($"{parameter.Local} = {value.Shape.Detail}.Fill(binder.Input(fromBody: true, fromQuery: false), {parameter.Local});");
                break;
            default:
                var fromBody = value.Source == Source.Query ? "false" : "true";
                var fromQuery = value.Source == Source.Body || parameter.Kind == ParameterKind.NewEntity ? "false" : "true";
                var isOptional = value.IsOptionalBody;
                var read = $"{value.Shape.Detail}.Read(binder.Input(fromBody: {fromBody}, fromQuery: {fromQuery}))";
                code.Line($"var {parameter.Local} = {(isOptional ? $"!binder.HasBody ? default({value.Shape.FullType}) : " : "")}{read};");
                if (action.TakesErrors && !value.Shape.IsStruct && !isOptional)
                {
                    code.Line($"if ({parameter.Local} is null) binder.ThrowIfInvalid(); // It refused to be made, so there is nothing to hand over.");
                }

                break;
        }
    }

    private void Read(MemberModel value, string? lookup)
    {
        var field = value.Local + "Field";
        if (lookup is not null)
        {
            code.Line($"var {field} = {lookup};");
        }

        code.Line($"{value.Shape.FullType} {value.Local}Value = {ValueCode.Read(value, field, value.Default, isOfForm: value.Source == Source.Body)};");
        if (ValueCode.Check(value, field, "controller", value.Local + "Value") is { } check)
        {
            code.Line(check);
        }
    }

    private void Call(bool isAsync)
    {
        var arguments = action.Parameters.Select(parameter => parameter.Kind switch
        {
            ParameterKind.Ready or ParameterKind.NewEntity => parameter.Code,
            ParameterKind.Errors => "binder.HandErrors()",
            _ => parameter.Local,
        }).ToList();
        var list = arguments.Sum(argument => argument.Length) > 80 ? "\n    " + string.Join(",\n    ", arguments) : string.Join(", ", arguments);
        var call = $"{(action.Result.IsAwaited ? "await " : "")}(({controller.Type})controller).{CodeWriter.Identifier(action.Name)}({list})";
        if (action.Result.Kind == ResultKind.Nothing)
        {
            code.Line(call + ";");
        }

        var answer = action.Result.Kind switch
        {
            ResultKind.Nothing => "Answers.Nothing(context)",
            ResultKind.Result => call,
            ResultKind.Any => $"Answers.Any((object?)({call}))",
            _ => $"Answers.{action.Result.Kind}({call})",
        };
        code.Line(isAsync ? $"return {answer};" : $"return new(result: {answer});");
    }
}
