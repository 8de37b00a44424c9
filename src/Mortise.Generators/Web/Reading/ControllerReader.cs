using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Json;
using Mortise.Generators.Web.Models;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Reading;

/// <summary>Reads a controller's class.</summary>
internal static class ControllerReader
{
    public static bool IsCandidate(SyntaxNode node) => node is ClassDeclarationSyntax { BaseList: not null, TypeParameterList: null };

    /// <summary>A base class that doesn't exist is the compiler's to report.</summary>
    public static Finding? ReadStrayRoute(GeneratorAttributeSyntaxContext syntax, CancellationToken cancellation) =>
        syntax.TargetSymbol is INamedTypeSymbol { BaseType.TypeKind: not TypeKind.Error } type && !type.IsController()
            ? Finding.Of(WebRules.NotAController, SourcePlace.Of(type), type.Name)
            : null;

    public static ControllerReading? Read(GeneratorSyntaxContext syntax, CancellationToken cancellation)
    {
        // A partial class is read once, at the first of its parts that has a base list.
        if (syntax.SemanticModel.Compilation.GetTypeByMetadataName(MortiseWeb + ".Controller") is null
            || syntax.SemanticModel.GetDeclaredSymbol(syntax.Node, cancellation) is not INamedTypeSymbol { IsAbstract: false, IsGenericType: false } type
            || !type.IsController()
            || type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation)).First(IsCandidate) != syntax.Node)
        {
            return null;
        }

        var context = new ControllerContext(syntax.SemanticModel.Compilation, type);
        if (!context.Compilation.CanName(type))
        {
            context.Report(WebRules.BadController, type, type.Name, "it is private, so generated code can't name it; make it internal");
            return new(null, null, null, context.Json.Result(), context.Findings.ToEquatableArray());
        }

        var create = Create(context);
        var metadata = AttributeCode.Metadata(type.Lineage().Where(level => !level.IsIn(MortiseWeb)), context);
        var isSound = context.Errors == 0;
        var (actions, claims) = ReadActions(context);
        JsonCalls.AddFromGenericBases(type, context.Compilation, context.Json);
        var declaration = TypeDeclaration.Of(type);
        var model = new ControllerModel(
            declaration,
            type.Code(),
            RouteReader.ShortName(type),
            ClassName: type.Code().Substring("global::".Length).Replace("@", "").Replace("_", "__").Replace('.', '_') + "_Routes",
            IsPublic: TypeReader.Read(type).Assembly.Length == 0,
            create ?? "null",
            RouteReader.Replaced(type) is { } replaced && context.Compilation.CanName(replaced) ? replaced.Code() : null,
            HasLifeCycle(type),
            metadata,
            actions.Select(action => action with { IsBroken = action.IsBroken || !isSound }).ToEquatableArray(),
            context.Inputs.Models.ToEquatableArray());
        return new(model, Contribute(context, model), new(model.Type, type.Name, model.Replaces, claims.ToEquatableArray()), context.Json.Result(),
            context.Findings.ToEquatableArray());
    }

    private static (List<ActionModel> Actions, List<RouteClaim> Claims) ReadActions(ControllerContext context)
    {
        var prefix = RouteReader.Prefix(context.Controller);
        var reader = new ActionReader(context);
        var found = reader.Find().Select(method => (Method: method, Routes: RouteReader.Read(method, prefix))).ToList();
        if (RouteTemplate.Join(prefix, "") is { Problem: { } problem } root)
        {
            context.Report(WebRules.BadTemplate, context.Controller, root.Text, problem);
            return ([], []);
        }

        var all = found.SelectMany(action => action.Routes).ToList();
        var actions = found.ConvertAll(action => reader.Read(action.Method, action.Routes.ConvertAll(route => RouteReader.WithHead(route, all))));

        // An inherited action is reported at the controller that inherits it, which is the one to change.
        var claims = actions.SelectMany((action, i) => action.Routes.Where(_ => !action.IsBroken).Select(route => new RouteClaim(
            action.Name, route,
            SourcePlace.Of(SymbolEqualityComparer.Default.Equals(found[i].Method.ContainingType, context.Controller) ? found[i].Method : context.Controller))));
        return (actions, [.. claims]);
    }

    private static string? Create(ControllerContext context)
    {
        var type = context.Controller;
        if (context.NeedReader.Construct(type, out var obstacle) is not { } call)
        {
            context.Report(WebRules.BadController, type, type.Name, obstacle!);
            return null;
        }

        if (type.Lineage().Select(level => level.ArgumentOf(MortiseWeb, "Controller`1")).FirstOrDefault(argument => argument is not null) is { } repository)
        {
            context.Needs.Add(context.NeedReader.Read(repository, null, null, SourcePlace.Of(type)));
        }

        if (context.NeedReader.SawErrorType)
        {
            context.Needs.Clear();
            context.Errors++;
            return null;
        }

        return call.Code((need, _) => context.Resolve(need));
    }

    private static bool HasLifeCycle(INamedTypeSymbol type) =>
        type.Implementation("System", "IDisposable") is not null
        || type.Implementation("System", "IAsyncDisposable") is not null
        || type.Lineage()
            .SelectMany(level => level.GetMembers())
            .Any(member => member.IsOverride && member.Overridden().Last().ContainingType.Is(MortiseWeb, "Controller"));

    private static Contribution Contribute(ControllerContext context, ControllerModel model)
    {
        var place = SourcePlace.Of(context.Controller);
        var web = context.Controller.Lineage().Last().ContainingAssembly;
        var usesSite = context.Controller.Inherits(MortiseWeb, "SiteController") || model.Actions.Any(action => action.Antiforgery);
        string[] modules = usesSite ? ["Mortise.Web.WebModule", "Mortise.Web.SiteModule"] : ["Mortise.Web.WebModule"];
        var foundations = modules.Select(web.GetTypeByMetadataName).OfType<INamedTypeSymbol>();
        return new(
            model.Declaration.Namespace,
            context.Controller.Name,
            place,
            TypeReader.Read(web.GetTypeByMetadataName("Mortise.CompilerServices.ControllerRoutes")!),
            $"global::Mortise.CompilerServices.{model.ClassName}.Routes",
            context.Needs.Select(need => need with { Place = need.Place ?? place }).Distinct().ToEquatableArray(),
            context.NeedReader.ImplicitClasses(),
            foundations.Select(module => ModuleUseReader.Read(module, place)).ToEquatableArray());
    }
}
