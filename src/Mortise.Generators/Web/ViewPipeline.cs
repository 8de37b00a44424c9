using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Views;

namespace Mortise.Generators.Web;

/// <summary>Writes a typed <c>Create</c> for each view that Razor compiles, and gives each <c>wwwroot</c> folder to its module.</summary>
internal static class ViewPipeline
{
    public static IncrementalValuesProvider<Contribution> Register(IncrementalGeneratorInitializationContext context)
    {
        var project = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => SiteProject.Read(options.GlobalOptions));
        var files = context.AdditionalTextsProvider.Combine(project);

        var views = files
            .Where(static pair => pair.Right.HasViews && pair.Left.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase))
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, stop) => ViewReader.Read(pair.Left.Left, pair.Left.Right, pair.Right, stop))
            .Collect()
            .Combine(project)
            .Select(static (pair, _) => ViewPlanner.Plan(pair.Left, pair.Right))
            .WithTrackingName("Views");
        context.Report(views.SelectMany(static (plans, _) => ViewChecks.Check(plans)));
        context.RegisterSourceOutput(
            views.SelectMany(static (plans, _) => ViewChecks.Sound(plans)),
            static (output, view) => output.AddSource($"{view.Name.Replace("@", "")}.View.g.cs", ViewEmitter.Emit(view)));

        var folders = files
            .Select(static (pair, _) => pair.Right.StaticFolderOf(pair.Left.Path))
            .Collect()
            .Select(static (all, _) => all.OfType<StaticFolder>().Distinct().OrderBy(folder => folder.Path, StringComparer.Ordinal).ToEquatableArray())
            .Combine(context.CompilationProvider.Select(static (compilation, _) => SiteTypes.Read(compilation)))
            .WithTrackingName("StaticFolders");
        context.RegisterSourceOutput(folders, static (output, pair) =>
        {
            if (pair is { Left.Count: > 0, Right: { } site })
            {
                output.AddSource("Mortise.StaticFolders.g.cs", StaticFolderEmitter.Emit(pair.Left, site));
            }
        });
        return folders.SelectMany(static (pair, _) => pair.Right is { } site ? StaticFolderEmitter.Contributions(pair.Left, site) : []);
    }
}
