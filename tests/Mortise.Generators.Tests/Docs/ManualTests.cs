using System.Text.RegularExpressions;

namespace Mortise.Generators.Tests.Docs;

/// <summary>Keeps the manual true to the code.</summary>
public sealed partial class ManualTests
{
    private static readonly string Root = FindRoot(new(AppContext.BaseDirectory));

    public static TheoryData<string> Pages => [.. Files("*.md").Select(page => Path.GetRelativePath(Root, page))];

    private static List<string> Sources { get; } = [.. Files("*.cs").Concat(Files("*.cshtml")).Select(file => Bare(File.ReadAllText(file)))];

    /// <summary>A line <c>// ...</c> in a block separates two runs of lines.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_code_block_is_cut_from_compiled_code_and_every_link_leads_somewhere(string page)
    {
        var text = File.ReadAllText(Path.Combine(Root, page));
        var runs = CodeBlock().Matches(text).SelectMany(block => Bare(block.Groups[1].Value).Split("// ...\n")).Select(run => "\n" + run.TrimStart('\n'));
        var links = Link().Matches(AnyCode().Replace(text, "")).Select(link => (File: link.Groups[1].Value, Heading: link.Groups[2].Value));

        Assert.All(runs, run => Assert.True(Sources.Exists(source => source.Contains(run, StringComparison.Ordinal)), $"No source file has:{run}"));
        Assert.All(links, link =>
        {
            var target = Path.GetFullPath(link.File.Length == 0 ? Path.GetFileName(page) : link.File, Path.GetDirectoryName(Path.Combine(Root, page)));
            Assert.True(Path.Exists(target), $"There is no {target}.");
            Assert.True(link.Heading.Length == 0 || Headings(target).Contains(link.Heading), $"{target} has no heading #{link.Heading}.");
        });
    }

    [Fact]
    public void Every_diagnostic_has_an_entry_and_every_entry_a_diagnostic()
    {
        var reported = Files("*.cs", Path.Combine(Root, "src", "Mortise.Generators")).Concat(Files("*.targets"))
            .SelectMany(file => RuleId().Matches(File.ReadAllText(file))).Select(id => id.Groups[1].Value);
        var documented = Directory.GetFiles(Path.Combine(Root, "docs", "diagnostics")).SelectMany(File.ReadLines).Where(line => line.StartsWith("## MOR", StringComparison.Ordinal));

        Assert.Equal(reported.Distinct().Order(), documented.Select(heading => heading[3..10]).Order());
    }

    private static string FindRoot(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "Mortise.slnx")) ? folder.FullName : FindRoot(folder.Parent);

    private static IEnumerable<string> Files(string pattern, string folder = null) => Directory.EnumerateFiles(folder ?? Root, pattern).Concat(
        Directory.EnumerateDirectories(folder ?? Root)
            .Where(child => Path.GetFileName(child) is not ("bin" or "obj" or "artifacts" or ".git"))
            .SelectMany(child => Files(pattern, child)));

    private static string Bare(string code) => "\n" + string.Concat(code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(line => line + "\n"));

    private static IEnumerable<string> Headings(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => string.Concat(line.TrimStart('#').Trim().ToLowerInvariant().Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_')).Replace(' ', '-'));

    [GeneratedRegex("```(?:csharp|cshtml)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex AnyCode();

    [GeneratedRegex(@"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("\"(MOR\\d{4})\"")]
    private static partial Regex RuleId();
}
