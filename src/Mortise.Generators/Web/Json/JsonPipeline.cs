using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Json;

/// <summary>Gathers an assembly's JSON contracts into one file, and reports what would fail without reflection.</summary>
internal static class JsonPipeline
{
    /// <summary>The value of <c>JsonSourceGenerationMode.Serialization</c>. Such a context works only with its own options.</summary>
    private const int SerializationOnly = 2;

    private static readonly string[] TrimmingSwitches = ["PublishAot", "EnableAotAnalyzer", "EnableTrimAnalyzer"];

    public static void Register(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<JsonUse> ofControllers)
    {
        var ofCalls = context.SyntaxProvider.CreateSyntaxProvider(static (node, _) => JsonCalls.IsCandidate(node), JsonCalls.Read)
            .Where(static use => use is not null);
        var uses = ofControllers.Collect()
            .Combine(ofCalls.Collect())
            .Select(static (pair, _) => pair.Left.Concat(pair.Right.OfType<JsonUse>()).ToEquatableArray());
        var contexts = context.SyntaxProvider
            .ForAttributeWithMetadataName(WebSymbols.Serialization + ".JsonSerializableAttribute", static (node, _) => node is ClassDeclarationSyntax,
                static (found, _) => ReadContext(found))
            .Collect()
            .Select(static (all, _) => all.OfType<UserContext>().Distinct().ToEquatableArray());

        var contracts = uses
            .Select(static (all, _) => all.SelectMany(use => use.Contracts)
                .GroupBy(contract => contract.Type)
                .Select(same => same.First())
                .OrderBy(contract => contract.Type, StringComparer.Ordinal)
                .ToEquatableArray())
            .WithTrackingName("JsonContracts");
        var obstacles = uses.Select(static (all, _) => all.SelectMany(use => use.Obstacles).Distinct().ToEquatableArray());

        // A context that lists nothing of ours is there for something else, such as an API client, and is left alone.
        var relevant = contexts.Combine(contracts).Combine(obstacles).Select(static (all, _) =>
        {
            var reached = new HashSet<string>(
                all.Left.Right.Where(contract => !contract.IsBuiltIn)
                    .Select(contract => contract.Type)
                    .Concat(all.Right.SelectMany(obstacle => obstacle.Types)));
            return all.Left.Left.Where(user => user.Listed.Any(reached.Contains)).ToEquatableArray();
        });
        context.RegisterSourceOutput(contracts.Combine(relevant), static (output, pair) =>
        {
            if (pair.Left.Count + pair.Right.Count > 0)
            {
                output.AddSource("JsonContracts.g.cs", ContractEmitter.Emit(pair.Left, pair.Right));
            }
        });

        var lacksReflection = context.AnalyzerConfigOptionsProvider.Select(static (options, _) => LacksReflection(options.GlobalOptions));
        context.Report(obstacles.Combine(relevant).Combine(lacksReflection).SelectMany(static (all, _) => all.Left.Left
            .Where(obstacle => all.Right && !all.Left.Right.Any(user => user.Listed.Intersect(obstacle.Types).Any()))
            .Select(obstacle => obstacle.Finding)
            .Distinct()));
    }

    /// <summary>The SDK switches its analyzers on for <c>PublishAot</c>, <c>PublishTrimmed</c> and <c>IsAotCompatible</c>, and shows generators those switches.</summary>
    private static bool LacksReflection(AnalyzerConfigOptions options) => TrimmingSwitches
        .Any(name => options.TryGetValue("build_property." + name, out var value) && value.Equals("true", StringComparison.OrdinalIgnoreCase));

    private static UserContext? ReadContext(GeneratorAttributeSyntaxContext found) =>
        found.TargetSymbol is INamedTypeSymbol { IsAbstract: false, IsGenericType: false } type
        && type.Inherits(WebSymbols.Serialization, "JsonSerializerContext") && found.SemanticModel.Compilation.CanName(type)
        && TypeDeclaration.FirstNotPartial(type) is null
        && type.Attribute(WebSymbols.Serialization, "JsonSourceGenerationOptionsAttribute").Named("GenerationMode") is not SerializationOnly
        && found.Attributes.All(attribute => attribute.Named("GenerationMode") is not SerializationOnly)
            ? new(type.Code(),
                found.Attributes.Select(attribute => attribute.First()).OfType<ITypeSymbol>().Select(listed => listed.Spelling()).ToEquatableArray())
            : null;
}
