using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Container.Emitting;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Planning;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container;

/// <summary>Reads modules and containers, plans and checks each container, and emits both.</summary>
internal static class ContainerPipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context, params IncrementalValuesProvider<Contribution>[] sources)
    {
        var declared = context.SyntaxProvider
            .ForAttributeWithMetadataName("Mortise.ModuleAttribute", static (node, _) => node is TypeDeclarationSyntax, static (target, _) => ModuleReader.ReadModule(target))
            .NotNull()
            .WithTrackingName("ReadModules");
        var containers = context.SyntaxProvider
            .ForAttributeWithMetadataName("Mortise.ContainerAttribute", static (node, _) => node is TypeDeclarationSyntax, static (target, _) => ModuleReader.ReadContainer(target))
            .NotNull()
            .WithTrackingName("ReadContainers");
        var requests = context.SyntaxProvider
            .CreateSyntaxProvider(static (node, _) => RequestReader.MayBeRequest(node), RequestReader.Read)
            .NotNull()
            .Gather()
            .WithTrackingName("ReadRequests");

        var contributions = sources.Select(source => source.Gather())
            .Aggregate((first, second) => first.Combine(second).Select(static (pair, _) => pair.Left.Concat(pair.Right).ToEquatableArray()));
        var homes = contributions.Combine(declared.Select(static (module, _) => module.Type!.Namespace).Gather())
            .Select(static (pair, _) => pair.Left.Select(added => (Home: HomeOf(added.Namespace, pair.Right), Added: added)).ToEquatableArray())
            .WithTrackingName("PlaceContributions");
        var modules = declared.Combine(homes)
            .Select(static (pair, _) => pair.Left.With([.. pair.Right.Where(placed => placed.Home == pair.Left.Type!.Namespace).Select(placed => placed.Added)]))
            .WithTrackingName("CompleteModules");
        var homeless = homes.Select(static (all, _) => all.Where(placed => placed.Home is null).Select(placed => placed.Added).ToEquatableArray());
        var hasContainer = containers.Gather().Select(static (all, _) => all.Count > 0);

        var partial = modules.Gather().Combine(homeless).Combine(requests).Combine(hasContainer)
            .Select(static (all, _) => new Project(all.Left.Left.Left, all.Left.Left.Right, default, all.Right ? all.Left.Right : default));
        var classes = partial.Select(static (project, _) => Reached(project))
            .Combine(context.CompilationProvider)
            .Select(static (pair, cancel) => (Assembly: pair.Right.Assembly.Name, Classes: ImplicitClassReader.Read(pair.Left, pair.Right, cancel)))
            .WithTrackingName("ReadClasses");
        var planned = containers.Combine(partial.Combine(classes).Select(static (pair, _) => pair.Left with { Classes = pair.Right.Classes }))
            .Select(static (pair, _) => ContainerPlanner.Plan(pair.Left, pair.Right))
            .WithTrackingName("PlanContainers");

        context.RegisterSourceOutput(modules.Where(static module => module.Declaration is not null), static (output, module) =>
        {
            output.AddSource($"{module.Declaration!.FileName}.Module.g.cs", ModuleEmitter.Emit(module));
            output.AddSource($"{module.Declaration.FileName}.Manifest.g.cs", ModuleEmitter.EmitManifest(module));
        });
        context.RegisterSourceOutput(classes, static (output, read) =>
        {
            if (read.Classes.Count > 0)
            {
                output.AddSource("Mortise.Classes.g.cs", ClassesEmitter.Emit(read.Classes, read.Assembly));
            }
        });
        context.RegisterSourceOutput(
            planned.Select(static (plan, _) => plan.Layout).NotNull(),
            static (output, layout) => output.AddSource($"{layout.Declaration.FileName}.Container.g.cs", ContainerEmitter.Emit(layout)));

        context.Report(declared.SelectMany(static (module, _) => module.Findings));
        context.Report(planned.Gather().SelectMany(static (all, _) => OncePerMistake(all.SelectMany(plan => plan.Findings))));
        context.Report(homeless.Combine(hasContainer).SelectMany(static (pair, _) => pair.Right ? [] : pair.Left.Select(added => Finding.Of(ContainerRules.Homeless, added.Place, added.Name))));
        context.Report(context.SyntaxProvider.CreateSyntaxProvider(static (node, _) => StrayAttributeReader.MayHaveStray(node), StrayAttributeReader.Read).NotNull());
    }

    /// <summary>Two containers that share a module both find its mistake, perhaps by different paths.</summary>
    private static IEnumerable<Finding> OncePerMistake(IEnumerable<Finding> findings) =>
        findings.GroupBy(finding => (finding.Rule, finding.Place, Subject: finding.Arguments[finding.Rule == ContainerRules.Missing ? 1 : 0])).Select(same => same.First());

    /// <summary>The nearest namespace, its own or one around it, that has a module.</summary>
    private static string? HomeOf(string space, EquatableArray<string> withModules) => withModules
        .Where(home => home.Length == 0 || space == home || space.StartsWith(home + ".", StringComparison.Ordinal))
        .OrderByDescending(home => home.Length)
        .FirstOrDefault();

    /// <summary>The closed concrete classes that anything in the project names as a need.</summary>
    private static EquatableArray<ClassRef> Reached(Project project) => project.Modules
        .SelectMany(module => module.Reaches.Concat(module.Members.Select(member => member.Template).OfType<TemplateModel>()
            .SelectMany(template => template.Reaches.Concat(template.OpenClasses.SelectMany(found => found.Reaches)))))
        .Concat(project.Homeless.SelectMany(added => added.Implicit))
        .Concat(project.Requests.SelectMany(request => request.Reaches))
        .Where(reached => !reached.Type.IsOpen)
        .Distinct()
        .ToEquatableArray();
}
