using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Checks;
using Mortise.Generators.Web.Emitting;
using Mortise.Generators.Web.Json;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web;

/// <summary>Turns controllers into routes, links and JSON contracts.</summary>
internal static class WebPipeline
{
    public static IncrementalValuesProvider<Contribution> Register(IncrementalGeneratorInitializationContext context)
    {
        var readings = context.SyntaxProvider.CreateSyntaxProvider(static (node, _) => ControllerReader.IsCandidate(node), ControllerReader.Read)
            .NotNull()
            .WithTrackingName("Controllers");

        var models = readings.Where(static reading => reading.Model is not null)
            .Select(static (reading, _) => reading.Model!)
            .WithTrackingName("ControllerModels");
        context.RegisterSourceOutput(
            models, static (output, model) => output.AddSource($"{model.Declaration.FileName}.Routes.g.cs", RoutesEmitter.Emit(model)));

        // Links are extension properties, which older language versions lack.
        var hasExtensions = context.ParseOptionsProvider.Select(
            static (options, _) => ((CSharpParseOptions)options).LanguageVersion >= LanguageVersion.CSharp14);
        context.RegisterSourceOutput(
            models.Combine(hasExtensions).Where(static pair => pair.Right && pair.Left.Actions.Count > 0),
            static (output, pair) => output.AddSource($"{pair.Left.Declaration.FileName}.Links.g.cs", LinksEmitter.Emit(pair.Left)));

        // Controllers that share an input or a base class each meet its mistakes, which are reported once.
        context.Report(readings.SelectMany(static (reading, _) => reading.Findings).Collect().SelectMany(static (findings, _) => findings.Distinct()));
        context.Report(readings.Where(static reading => reading.Claims is not null).Select(static (reading, _) => reading.Claims!).Collect()
            .SelectMany(static (claims, _) => RouteClashCheck.Run(claims)));
        context.Report(context.SyntaxProvider.ForAttributeWithMetadataName("Mortise.Web.RouteAttribute", static (_, _) => true, ControllerReader.ReadStrayRoute).NotNull());

        JsonPipeline.Register(context, readings.Select(static (reading, _) => reading.Json));
        return readings.Where(static reading => reading.Contribution is not null).Select(static (reading, _) => reading.Contribution!);
    }
}
