using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Json;

namespace Mortise.Generators.Web.Models;

/// <summary>All that was read of one controller. Each later step takes its own part, so that moving a line rewrites no code.</summary>
/// <param name="Model">Null when the class can't be served at all.</param>
internal sealed record ControllerReading(
    ControllerModel? Model, Contribution? Contribution, RouteClaims? Claims, JsonUse Json, EquatableArray<Finding> Findings);

/// <param name="Name">Without the word Controller.</param>
/// <param name="ClassName">The generated class that serves it.</param>
/// <param name="Create">C# that makes it, given <c>context</c>.</param>
/// <param name="Metadata">Its attributes and those of its bases, as C#.</param>
internal sealed record ControllerModel(
    TypeDeclaration Declaration,
    string Type,
    string Name,
    string ClassName,
    bool IsPublic,
    string Create,
    string? Replaces,
    bool HasLifeCycle,
    EquatableArray<string> Metadata,
    EquatableArray<ActionModel> Actions,
    EquatableArray<InputModel> Inputs);

/// <param name="Method">The generated method that runs it.</param>
/// <param name="IsBroken">It has an error, so it isn't served. Its links are still written, or each use of one would be another error.</param>
internal sealed record ActionModel(
    string Name,
    string Method,
    EquatableArray<RouteModel> Routes,
    EquatableArray<ParameterModel> Parameters,
    ResultModel Result,
    bool Antiforgery,
    EquatableArray<string> Metadata,
    EquatableArray<AnswerModel> Answers,
    string? Summary,
    bool IsBroken)
{
    public bool TakesErrors => Parameters.Any(parameter => parameter.Kind == ParameterKind.Errors);
}

/// <param name="Methods">None stands for all.</param>
internal sealed record RouteModel(RouteTemplate Template, EquatableArray<string> Methods)
{
    public bool MayHaveBody => Methods.Count == 0 || Methods.Any(method => method is "POST" or "PUT" or "PATCH" or "DELETE");

    public bool ExpectsBody => Methods.Any(method => method is "POST" or "PUT" or "PATCH");
}

internal sealed record ResultModel(ResultKind Kind, bool IsAwaited);

internal enum ResultKind
{
    Nothing,
    Text,
    Json,
    Result,

    /// <summary>Declared as <c>object</c>, so it is told apart at run time.</summary>
    Any,
}

/// <summary>A status that an action may answer with, and the type of its body where that is known.</summary>
internal sealed record AnswerModel(int Status, string? Body);

/// <summary>The routes that a controller takes, for the check that no two actions share one.</summary>
internal sealed record RouteClaims(string Controller, string Display, string? Replaces, EquatableArray<RouteClaim> Routes);

internal sealed record RouteClaim(string Action, RouteModel Route, SourcePlace? Place);
