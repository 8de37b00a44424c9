using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Mortise.Generators.Web.Checks;

namespace Mortise.Web.Tests.Generator;

public class SuppressorTests
{
    [Theory]
    [InlineData("record Row([MaxLength(2)] string Name);", true)]
    [InlineData("class Row { [Length(1, 2)] public int[] Sizes { get; set; } }", true)]
    [InlineData("""record Row([Range(typeof(decimal), "1", "2")] decimal Price);""", true)]
    [InlineData("""[Input] record Row([MinLength(2)] HashSet<int> Ids, [property: Compare("Ids")] HashSet<int> Again);""", true)]
    [InlineData("record Row([MaxLength(2)] Optional<string> Name);", true)]
    [InlineData("record Row([MaxLength(2)] HashSet<int> Ids);", false)]
    [InlineData("""record Row(string Word, [property: Compare("Word")] string Again);""", false)]
    [InlineData("""record Row([Range(typeof(Row), "1", "2")] Row Other);""", false)]
    public async Task The_trimming_warning_is_silenced_only_where_the_attribute_does_not_reflect(string source, bool isSilenced)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileNameWithoutExtension(path) is "System.Private.CoreLib" or "System.Runtime" or "System.ComponentModel.Annotations" or "Mortise.Web")
            .Select(path => MetadataReference.CreateFromFile(path));
        var tree = CSharpSyntaxTree.ParseText("using System.Collections.Generic; using System.ComponentModel.DataAnnotations; using Mortise.Web; " + source);
        var compilation = CSharpCompilation.Create("App", [tree], references, new(OutputKind.DynamicallyLinkedLibrary));

        var diagnostics = await compilation.WithAnalyzers([new TrimWarner(), new RuleTrimSuppressor()]).GetAllDiagnosticsAsync();

        Assert.Equal(isSilenced, !diagnostics.Any(diagnostic => diagnostic is { Id: "IL2026", IsSuppressed: false }));
    }

    /// <summary>Warns as the SDK's trimming analyzer does, which a test can't load.</summary>
#pragma warning disable RS1001, RS2008 // It is never discovered or shipped.
    private sealed class TrimWarner : DiagnosticAnalyzer
    {
        private static readonly DiagnosticDescriptor Rule = new(
            "IL2026", "Trimming", "Needs unreferenced code", "Trimming", DiagnosticSeverity.Warning, isEnabledByDefault: true);

        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

        public override void Initialize(AnalysisContext context)
        {
            context.EnableConcurrentExecution();
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
            context.RegisterSyntaxNodeAction(Warn, SyntaxKind.Attribute);
        }

        private static void Warn(SyntaxNodeAnalysisContext node)
        {
            if (node.SemanticModel.GetSymbolInfo(node.Node).Symbol.GetAttributes()
                .Any(attribute => attribute.AttributeClass.Name == "RequiresUnreferencedCodeAttribute"))
            {
                node.ReportDiagnostic(Diagnostic.Create(Rule, node.Node.GetLocation()));
            }
        }
    }
#pragma warning restore RS1001, RS2008
}
