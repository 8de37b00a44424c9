using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Mortise.Generators.Data.Checks;
using Mortise.Testing;

namespace Mortise.Data.Tests.Generator;

/// <summary>Source text as a project that uses Mortise.Data.</summary>
internal static class Sources
{
    private const string Usings = """
        global using System.ComponentModel.DataAnnotations;
        global using System.ComponentModel.DataAnnotations.Schema;
        global using Mortise.Data;
        """;

    public static SourceProject Of(params string[] sources) => new([.. sources, Usings]);

    /// <summary>The compiler's errors and the analyzer's findings.</summary>
    public static async Task<ImmutableArray<Diagnostic>> AnalyzeAsync(string source)
    {
        var compilation = CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText("using System; using System.Collections.Generic; using Mortise.Data;" + source)],
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary));
        var all = await compilation.WithAnalyzers([new SqlAnalyzer()]).GetAllDiagnosticsAsync();
        return all.RemoveAll(diagnostic => diagnostic.Severity < DiagnosticSeverity.Warning);
    }
}
