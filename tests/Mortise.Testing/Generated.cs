using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Xunit;

namespace Mortise.Testing;

/// <summary>What the generator made of a <see cref="SourceProject"/>.</summary>
public sealed class Generated(SourceProject project, Compilation input, GeneratorDriver driver, Compilation output, ImmutableArray<Diagnostic> diagnostics)
{
    /// <summary>The project as the user wrote it.</summary>
    public Compilation Input => input;

    /// <summary>The generator's own diagnostics.</summary>
    public ImmutableArray<Diagnostic> Diagnostics => diagnostics;

    /// <summary>The C# compiler's errors, and its warnings in generated files.</summary>
    public IReadOnlyList<Diagnostic> CompilerProblems => [.. output.GetDiagnostics().Where(diagnostic =>
        diagnostic.Severity == DiagnosticSeverity.Error || (diagnostic.Severity == DiagnosticSeverity.Warning && IsGenerated(diagnostic)))];

    /// <summary>All generated files in one text, for a snapshot.</summary>
    public string Text => TextOf("");

    public string TextOf(string fileNamePart) => string.Join("\n", driver.GetRunResult().Results.SelectMany(result => result.GeneratedSources)
        .Where(source => source.HintName.Contains(fileNamePart, StringComparison.Ordinal))
        .OrderBy(source => source.HintName, StringComparer.Ordinal)
        .Select(source => $"// ---- {source.HintName}\n{source.SourceText}"));

    public Generated AssertClean()
    {
        var problems = diagnostics.Concat(CompilerProblems).ToList();
        Assert.True(problems.Count == 0, string.Join("\n", problems) + "\n" + Text);
        return this;
    }

    /// <summary>Asserts that the whole build gives this one diagnostic, on this piece of the user's source, and returns its message.</summary>
    public string AssertOnly(string id, string at)
    {
        var problems = diagnostics.Concat(CompilerProblems).ToList();
        Assert.True(problems.Count == 1, $"Expected only {id}, got:\n{string.Join("\n", problems)}");
        Assert.Equal(id, problems[0].Id);
        Assert.False(IsGenerated(problems[0]));
        Assert.Equal(at, problems[0].Location.SourceTree?.GetText().ToString(problems[0].Location.SourceSpan));
        return problems[0].GetMessage(CultureInfo.InvariantCulture);
    }

    /// <summary>Asserts that the compiler reports the user's own mistake, and that the generator adds nothing to it.</summary>
    public void AssertOnlyTheCompilerComplains()
    {
        Assert.Empty(diagnostics);
        Assert.NotEmpty(CompilerProblems);
        Assert.DoesNotContain(CompilerProblems, IsGenerated);
    }

    /// <summary>Adds an unrelated file and then edits it, asserting that no named step and no output is computed anew.</summary>
    public void AssertCachedAfterUnrelatedEdit(params string[] steps)
    {
        var (current, compilation) = (driver, input);
        foreach (var body in (string[])["return 1;", "return 2;"])
        {
            compilation = input.AddSyntaxTrees(CSharpSyntaxTree.ParseText($"class Unrelated {{ int Value() {{ {body} }} }}", SourceProject.Language, "Unrelated.cs"));
            current = current.RunGenerators(compilation);
            var result = Assert.Single(current.GetRunResult().Results);
            Assert.All(steps, step => Assert.Contains(step, result.TrackedSteps.Keys));

            var runs = steps.SelectMany(step => result.TrackedSteps[step]).Concat(result.TrackedOutputSteps.Values.SelectMany(outputs => outputs));
            Assert.All(runs, run => Assert.All(run.Outputs, made => Assert.True(
                made.Reason is IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged, $"{run.Name} was {made.Reason}")));
        }
    }

    /// <summary>The project as a reference assembly, which is all that another project's build sees of it.</summary>
    public MetadataReference ToReference() => MetadataReference.CreateFromImage(Emit(new(metadataOnly: true, includePrivateMembers: false)));

    /// <summary>Loads the project, and those that it references, into a context of their own.</summary>
    public Assembly Load() => Load(new AssemblyLoadContext(project.Name, isCollectible: true));

    public byte[] Emit(EmitOptions options = null)
    {
        AssertClean();
        using var image = new MemoryStream();
        var result = output.Emit(image, options: options);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return image.ToArray();
    }

    private static bool IsGenerated(Diagnostic diagnostic) => diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true;

    private Assembly Load(AssemblyLoadContext context)
    {
        foreach (var reference in project.References)
        {
            reference.Load(context);
        }

        return context.Assemblies.FirstOrDefault(assembly => assembly.GetName().Name == project.Name) ?? context.LoadFromStream(new MemoryStream(Emit()));
    }
}
