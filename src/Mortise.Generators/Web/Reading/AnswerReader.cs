using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Json;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Reads what an action answers: how its result is sent, and the statuses that its signature and body show.</summary>
internal sealed class AnswerReader
{
    /// <summary>By the name of the method, typed result or exception, less "Exception" or "HttpResult".</summary>
    private static readonly Dictionary<string, int> Statuses = new()
    {
        ["Ok"] = 200,
        ["Json"] = 200,
        ["Text"] = 200,
        ["Html"] = 200,
        ["Xml"] = 200,
        ["File"] = 200,
        ["FileIn"] = 200,
        ["Image"] = 200,
        ["View"] = 200,
        ["Status"] = 200,
        ["StatusCode"] = 200,
        ["Created"] = 201,
        ["CreatedAtRoute"] = 201,
        ["Accepted"] = 202,
        ["AcceptedAtRoute"] = 202,
        ["NoContent"] = 204,
        ["Redirect"] = 302,
        ["LocalRedirect"] = 302,
        ["BadRequest"] = 400,
        ["InvalidInput"] = 400,
        ["ValidationProblem"] = 400,
        ["Unauthorized"] = 401,
        ["Forbid"] = 403,
        ["Forbidden"] = 403,
        ["NotFound"] = 404,
        ["Conflict"] = 409,
        ["Gone"] = 410,
        ["ContentTooLarge"] = 413,
        ["UnsupportedMediaType"] = 415,
        ["UnprocessableContent"] = 422,
        ["UnprocessableEntity"] = 422,
        ["TooManyRequests"] = 429,
        ["InternalServerError"] = 500,
        ["Http"] = 500,
    };

    private readonly ControllerContext _context;
    private readonly IMethodSymbol _method;
    private readonly ITypeSymbol? _type;

    public AnswerReader(ControllerContext context, IMethodSymbol method)
    {
        const string Tasks = "System.Threading.Tasks";
        (_context, _method) = (context, method);
        var returned = method.ReturnType;
        var awaited = returned.ArgumentOf(Tasks, "Task`1") ?? returned.ArgumentOf(Tasks, "ValueTask`1");
        var isBareTask = returned.Is(Tasks, "Task") || returned.Is(Tasks, "ValueTask");
        _type = method.ReturnsVoid || isBareTask ? null : awaited ?? returned;
        var kind = _type switch
        {
            null => ResultKind.Nothing,
            { SpecialType: SpecialType.System_String } => ResultKind.Text,
            { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic or TypeKind.Error } => ResultKind.Any,
            _ => _type.WithoutNullable().IsResult() ? ResultKind.Result : ResultKind.Json,
        };
        Result = new(kind, isBareTask || awaited is not null);
    }

    public ResultModel Result { get; }

    public EquatableArray<AnswerModel> Read(EquatableArray<ParameterModel> parameters)
    {
        var answers = Declared().Concat(InBody()).ToList();
        if (!answers.Exists(answer => answer.Status < 400))
        {
            answers.Add(new(200, null));
        }

        if (_type?.NullableAnnotation == NullableAnnotation.Annotated || parameters.Any(parameter => parameter.Kind == ParameterKind.StoredEntity))
        {
            answers.Add(new(404, null));
        }

        return answers.GroupBy(answer => answer.Status)
            .OrderBy(same => same.Key)
            .Select(same => same.FirstOrDefault(answer => answer.Body is not null) ?? same.First())
            .ToEquatableArray();
    }

    private static int? StatusOf(string name) => Statuses.TryGetValue(name.Replace("Exception", "").Replace("HttpResult", ""), out var status) ? status : null;

    private static int? StatedStatus(IMethodSymbol method, ArgumentListSyntax? arguments, SemanticModel model) => arguments?.Arguments
        .Where((argument, i) => (argument.NameColon?.Name.Identifier.ValueText ?? method.Parameters.ElementAtOrDefault(i)?.Name) is "status" or "statusCode")
        .Select(argument => model.GetConstantValue(argument.Expression).Value as int?)
        .FirstOrDefault();

    private IEnumerable<AnswerModel> Declared()
    {
        var place = SourcePlace.Of(_method) ?? SourcePlace.Of(_context.Controller);
        if (Result.Kind is ResultKind.Json or ResultKind.Any)
        {
            _context.Json.AddOutput(_type!, place);
        }

        if (Result.Kind != ResultKind.Result)
        {
            return Result.Kind == ResultKind.Any ? [] : [new(_type is null ? 204 : 200, BodyOf(_type))];
        }

        var typed = (_type is INamedTypeSymbol { Name: "Results" } union ? union.TypeArguments : [_type!])
            .OfType<INamedTypeSymbol>()
            .Where(result => result.IsIn(Http + ".HttpResults"))
            .ToList();
        typed.SelectMany(result => result.TypeArguments).ToList().ForEach(value => _context.Json.AddOutput(value, place));
        return typed.Where(result => StatusOf(result.Name) is not null)
            .Select(result => new AnswerModel(StatusOf(result.Name)!.Value, BodyOf(result.TypeArguments.FirstOrDefault())));
    }

    /// <summary>Only calls and exceptions with a telling name are bound, so most bodies cost nothing.</summary>
    private IEnumerable<AnswerModel> InBody()
    {
        var syntax = (_method.PartialImplementationPart ?? _method).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (syntax is null || !_context.Compilation.ContainsSyntaxTree(syntax.SyntaxTree))
        {
            yield break;
        }

        SemanticModel? model = null;
        foreach (var node in syntax.DescendantNodes())
        {
            var (name, arguments) = node switch
            {
                InvocationExpressionSyntax call when Result.Kind is ResultKind.Result or ResultKind.Any =>
                    (JsonCalls.NameOf(call.Expression), call.ArgumentList),
                ObjectCreationExpressionSyntax creation when JsonCalls.NameOf(creation.Type) is { } made
                    && made.EndsWith("Exception", StringComparison.Ordinal) => (made, creation.ArgumentList),
                _ => (null, null),
            };
            if (name is not null && StatusOf(name) is { } usual
                && JsonCalls.Bind(model ??= _context.Compilation.GetSemanticModel(syntax.SyntaxTree), node) is { } target
                && (target.ContainingType.IsIn(MortiseWeb) || target.ContainingType.IsIn(Http)))
            {
                var value = name is "Xml" or "View"
                    ? null
                    : target.TypeArguments.Select(type => JsonCalls.Close(type, _method.ContainingType, _context.Compilation)).FirstOrDefault();
                yield return new(StatedStatus(target, arguments, model) ?? usual, name == "Text" ? "string" : BodyOf(value));
            }
        }
    }

    private string? BodyOf(ITypeSymbol? type) =>
        type is null || type.HasError() || JsonCalls.IsOpen(type) || !_context.Compilation.CanName(type) ? null : type.WithoutNullable().Spelling();
}
