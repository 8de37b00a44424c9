using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

/// <summary>Reads a view's directives from its text, since one generator can't see the class that Razor's makes of it.</summary>
internal static class ViewReader
{
    private static readonly Regex Comment = new(@"@\*.*?\*@", RegexOptions.Singleline);

    // "@using (...)" and "@using var x = ..." are statements.
    private static readonly Regex Directive = new(
        @"^[ \t]*@(?<name>model|inherits|namespace|section|using(?![ \t]*\(|[ \t]+(?!static\b)[\w.<>?]+[ \t]+\w+[ \t]*=))[ \t]+(?<text>[^\r\n;]*[^\s;])"
        + @"|^[ \t]*(?<text>@(?<name>page))(?=\s|$)",
        RegexOptions.Multiline);

    // After a letter, an @ is part of an e-mail address; after another @, it is escaped.
    private static readonly Regex Helper = new(@"(?<![\w@])@\(?(?:await\s+)?(?<text>Html|Url|Json|Component)\.[A-Za-z]");

    public static ViewFile Read(AdditionalText file, SiteProject project, AnalyzerConfigOptionsProvider options, CancellationToken stop)
    {
        var source = file.GetText(stop) ?? SourceText.From("");
        var text = Comment.Replace(source.ToString(), comment => new string(' ', comment.Length));

        SourcePlace Place(int start, int length) => new(file.Path, new(start, length), source.Lines.GetLinePositionSpan(new(start, length)));
        ViewMark Mark(Match match) => new(Place(match.Groups["text"].Index, match.Groups["text"].Length), match.Groups["text"].Value);

        // A view may have a service or a variable of its own by one of these names.
        bool IsDeclared(ViewMark helper) => Regex.IsMatch(text, $@"@inject[ \t][^\r\n]*[ \t]{helper.Text}\b|\w[ \t]+{helper.Text}[ \t]*=");

        var directives = Directive.Matches(text).Cast<Match>().ToLookup(match => match.Groups["name"].Value, Mark);
        return new(
            TargetPath(options.GetOptions(file)) ?? project.Relative(file.Path) ?? "/" + Path.GetFileName(file.Path),
            Place(0, 0),
            directives["namespace"].FirstOrDefault(),
            directives["inherits"].FirstOrDefault(),
            directives["model"].FirstOrDefault(),
            directives["page"].FirstOrDefault(),
            directives["section"].FirstOrDefault(),
            directives["using"].ToEquatableArray(),
            Helper.Matches(text).Cast<Match>().Select(Mark).Where(helper => !IsDeclared(helper)).ToEquatableArray());
    }

    /// <summary>The Razor SDK gives each file's place in the project, in base64. It differs from the real one for a linked file.</summary>
    private static string? TargetPath(AnalyzerConfigOptions options) =>
        options.TryGetValue("build_metadata.AdditionalFiles.TargetPath", out var encoded) && encoded.Length > 0
            ? "/" + Encoding.UTF8.GetString(Convert.FromBase64String(encoded)).Replace('\\', '/').TrimStart('/')
            : null;
}
