using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Finds a controller's actions, and reads each.</summary>
internal sealed class ActionReader(ControllerContext context)
{
    /// <summary>The methods that are actions, inherited ones too, less those that a derived class overrides or hides.</summary>
    public IEnumerable<IMethodSymbol> Find()
    {
        var signatures = new HashSet<string>();
        var methods = context.Controller.Lineage().Where(level => !level.IsIn(MortiseWeb)).SelectMany(level => level.GetMembers().OfType<IMethodSymbol>());
        foreach (var method in methods.Where(method => method.MethodKind == MethodKind.Ordinary))
        {
            var isOpen = method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false };
            var hasVerb = RouteReader.Verbs(method).Count > 0;
            var name = $"{method.ContainingType.Name}.{method.Name}";
            if (!isOpen && (hasVerb || (method.DeclaredAccessibility == Accessibility.Public && RouteReader.IsConventional(method.Name))))
            {
                context.Report(WebRules.BadAction, method, name, method.IsStatic ? "it is static; remove 'static'" : "it is not public; make it public");
            }
            else if (isOpen
                && signatures.Add($"{method.Name}`{method.Arity}({string.Join(",", method.Parameters.Select(parameter => parameter.Type.Spelling()))})"))
            {
                if (hasVerb || RouteReader.IsConventional(method.Name))
                {
                    yield return method;
                }
                else if (method.Name.Replace("Async", "") is var bare && RouteReader.IsConventional(bare) && SourcePlace.Of(method) is not null)
                {
                    context.Report(WebRules.NotAnAction, method, name, bare);
                }
            }
        }
    }

    public ActionModel Read(IMethodSymbol method, List<RouteModel> routes)
    {
        var errors = context.Errors;
        var name = $"{context.Controller.Name}.{method.Name}";
        var obstacle = method.IsGenericMethod ? "it is generic; give it concrete types"
            : method is { IsAsync: true, ReturnsVoid: true } ? "it is async void, so nothing could wait for it; return Task"
            : method.ReturnType.IsRefLikeType || method.ReturnType.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer
                ? "what it returns can't be kept; return an ordinary type"
            : null;
        if (obstacle is not null)
        {
            context.Report(WebRules.BadAction, method, name, obstacle);
        }
        else if (routes.Find(route => route.Template.Problem is not null) is { } bad)
        {
            context.Report(WebRules.BadTemplate, method, bad.Template.Text, bad.Template.Problem!);
        }

        var reader = new ParameterReader(context, method, routes);
        var parameters = obstacle is null ? method.Parameters.Select(reader.Read).ToEquatableArray() : default;
        if (context.Errors == errors)
        {
            CheckHoles(method, name, routes, parameters);
        }

        var answers = new AnswerReader(context, method);
        return new(
            method.Name,
            context.Names.Take("Run" + method.Name),
            routes.ToEquatableArray(),
            parameters,
            answers.Result,
            Antiforgery: context.Controller.Inherits(MortiseWeb, "SiteController")
                || method.Parameters.Any(parameter => parameter.Type.Is(MortiseWeb, "Session")),
            AttributeCode.Metadata(method.Overridden(), context),
            obstacle is null ? answers.Read(parameters) : default,
            Summary(method),
            IsBroken: context.Errors > errors);
    }

    /// <summary>It is read from the text, since the compiler parses documentation only in projects that publish it.</summary>
    private static string? Summary(IMethodSymbol method)
    {
        var comment = (method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as MethodDeclarationSyntax)?.GetLeadingTrivia().ToFullString() ?? "";
        var (start, end) = (comment.IndexOf("<summary>", StringComparison.Ordinal), comment.IndexOf("</summary>", StringComparison.Ordinal));
        if (start < 0 || end < start)
        {
            return null;
        }

        var text = System.Text.RegularExpressions.Regex.Replace(comment.Substring(start, end - start), "///|<[^>\"]*(?:\"([^\"]*)\"\\s*/|\"[^>]*)?>", "$1");
        return System.Net.WebUtility.HtmlDecode(string.Join(" ", text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }

    private void CheckHoles(IMethodSymbol method, string name, List<RouteModel> routes, EquatableArray<ParameterModel> parameters)
    {
        foreach (var template in routes.Select(route => route.Template))
        {
            if (template.Holes.FirstOrDefault(hole => PathTakers.Of(hole, parameters, context.Inputs.Models) is null) is { } untaken)
            {
                context.Report(WebRules.UntakenHole, method, template.Text, untaken.Name, name);
                return;
            }
        }
    }
}
