using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Mortise.Generators;

namespace Mortise.Testing;

/// <summary>A user's project held in memory. It references all that the running test project does, except other tests.</summary>
public sealed record SourceProject(params string[] Sources)
{
    internal static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Mortise;
        """;

    private static readonly MetadataReference[] Platform = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
        .Split(Path.PathSeparator)
        .Where(path => !Path.GetFileName(path).Contains("Test", StringComparison.OrdinalIgnoreCase) && Path.GetFileName(path) != "Mortise.Generators.dll")
        .Select(path => MetadataReference.CreateFromFile(path))];

    public string Name { get; init; } = "App";

    public IReadOnlyList<Generated> References { get; init; } = [];

    /// <summary>False for a library that stands for one built by another version of the generator.</summary>
    public bool RunsGenerator { get; init; } = true;

    /// <summary>MSBuild properties that the compiler is shown, such as <c>PublishAot</c>.</summary>
    public Dictionary<string, string> Properties { get; init; } = [];

    /// <summary>Additional files, by path.</summary>
    public Dictionary<string, string> Files { get; init; } = [];

    public Generated Generate()
    {
        var input = CSharpCompilation.Create(
            Name,
            Sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, Language, $"Source{i}.cs")),
            Platform.Concat(References.Select(reference => reference.ToReference())),
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, allowUnsafe: true));
        var driver = CSharpGeneratorDriver.Create(
                RunsGenerator ? [new MortiseGenerator().AsSourceGenerator()] : [],
                Files.Select(file => new TextFile(file.Key, file.Value)),
                Language,
                new BuildProperties(Properties),
                new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true))
            .RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);
        return driver.GetRunResult().Results.FirstOrDefault().Exception is { } crash
            ? throw new InvalidOperationException("The generator threw.", crash)
            : new(this, input, driver, output, diagnostics);
    }

    private sealed class TextFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class BuildProperties(Dictionary<string, string> properties) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(properties);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options(Dictionary<string, string> properties) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value) => properties.TryGetValue(key.Replace("build_property.", "", StringComparison.Ordinal), out value);
        }
    }
}
