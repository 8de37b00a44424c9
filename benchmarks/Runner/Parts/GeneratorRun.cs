using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mortise.Generators;

namespace Benchmarks;

/// <summary>What the generator adds to a build, in a compiler that is already running as the compiler server is.</summary>
internal static partial class GeneratorRun
{
    private static readonly MetadataReference[] References = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Where(path => !path.Contains("CodeAnalysis") && !path.Contains("Generators"))
        .Select(path => MetadataReference.CreateFromFile(path))];

    public static async Task RunAsync()
    {
        var template = await File.ReadAllTextAsync(Path.Combine(Projects.Root, "benchmarks/Container/Shared/Services.template"));

        // The SDK's compiler is precompiled. This one isn't, and on two cores the JIT takes about this long to finish with it.
        for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 30;)
        {
            Measure(template, 100);
        }

        int[] sizes = [100, 1000];
        var results = await Samples.AlternateAsync(sizes, 5, modules => Task.FromResult(Measure(template, modules)));
        Samples.PrintTable(
            "Generator",
            ["services", "generator, ms", "added to the build with compiling its output, ms", "after an edit to a method body, ms"],
            sizes.Select(modules => (object[])[$"{modules * 5:#,0}", .. results[modules]])
                .Append(["× for ten times the services", .. results[1000].Zip(results[100], (large, small) => large.Over(small))]));
    }

    private static double[] Measure(string template, int modules)
    {
        // As in a real project, each module has a file of its own, and the assembly has an attribute. With none, Roslyn is quadratic in the files.
        var blocks = Repeated().Matches(template);
        var numbers = Enumerable.Range(0, modules).Select(number => $"{number}").ToList();
        var sources = numbers.Select(number => "using System; using Mortise;" + blocks[0].Groups[1].Value.Replace("_N_", number))
            .Append($"[Mortise.Container({string.Join(", ", numbers.Select(number => $"typeof(Shop.M{number}.FeatureModule)"))})] public sealed partial class AppContainer;")
            .Append("[assembly: System.Reflection.AssemblyVersion(\"1.0\")]");
        var trees = sources.Select((source, i) => CSharpSyntaxTree.ParseText(source, path: $"{i}.cs")).ToList();
        Compilation Project() => CSharpCompilation.Create("Shop", trees, References, new(OutputKind.DynamicallyLinkedLibrary));

        var without = Time(() => Compile(Project()));
        var (input, output) = (Project(), (Compilation?)null);
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new MortiseGenerator());
        var generating = Time(() => driver = driver.RunGeneratorsAndUpdateCompilation(input, out output, out _));
        var compiling = Time(() => Compile(output!));

        var edits = new Samples();
        for (var i = 0; i < 9; i++)
        {
            var before = input.SyntaxTrees.ElementAt(modules / 2);
            input = input.ReplaceSyntaxTree(before, CSharpSyntaxTree.ParseText(before.ToString().Replace("[repo, config", "[repo, config, 1"), path: before.FilePath));
            edits.Add(Time(() => driver = driver.RunGenerators(input)));
        }

        // The mean, because only some edits meet a collection, and the median would leave its cost out.
        return [generating, generating + compiling - without, edits.Average()];
    }

    private static void Compile(Compilation compilation)
    {
        if (compilation.Emit(Stream.Null) is { Success: false } failed)
        {
            throw new InvalidOperationException(string.Join("\n", failed.Diagnostics.Take(5)));
        }
    }

    private static double Time(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    [GeneratedRegex(@"//repeat\n(.*?) *//end\n", RegexOptions.Singleline)]
    private static partial Regex Repeated();
}
