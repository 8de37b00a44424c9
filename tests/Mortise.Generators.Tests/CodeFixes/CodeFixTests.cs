using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Mortise.CodeFixes;

namespace Mortise.Generators.Tests.CodeFixes;

public sealed class CodeFixTests
{
    private const string Modules = """
        namespace Shop.Mail { [Module] public partial class MailModule; }

        namespace Shop.Catalog
        {
            [Module]
            [Scoped<Pricing>] // by the day
            public partial class CatalogModule;
        }

        [Container(typeof(Shop.Mail.MailModule), typeof(Shop.Catalog.CatalogModule))] partial class App;
        """;

    [Theory]
    [InlineData("[Module]\npublic class M;", "[Module]\npublic partial class M;")]
    [InlineData("// The app.\n[Container] class App;", "// The app.\n[Container] partial class App;")]
    [InlineData("static class Outer { [Module] internal sealed record M; }", "static partial class Outer { [Module] internal sealed partial record M; }")]
    public async Task Missing_partial_is_added(string before, string after)
    {
        var (_, mended) = Assert.Single(await FixesOf(new AddPartialFix(), before));

        Assert.Equal(after, mended[0]);
        new SourceProject(mended).Generate().AssertClean();
    }

    [Fact]
    public async Task Missing_service_is_registered_in_the_nearest_module_and_every_choice_builds()
    {
        var fixes = await FixesOf(
            new AddRegistrationFix(),
            "namespace Shop.Catalog { class Pricing(Lazy<Time.IClock> clock); } namespace Shop.Time { interface IClock; class SystemClock : IClock; abstract class Base : IClock; }",
            Modules);

        Assert.Equal(
            [
                "Add [Singleton<IClock, SystemClock>] to CatalogModule",
                "Add [Scoped<IClock, SystemClock>] to CatalogModule",
                "Add [Transient<IClock, SystemClock>] to CatalogModule",
                "Add [Import<IClock>] to CatalogModule",
            ],
            fixes.Select(fix => fix.Title));
        Assert.Contains("// by the day\n    [Singleton<Time.IClock, Time.SystemClock>]\n    public partial class CatalogModule;", fixes[0].Sources[1]);
        Assert.All(fixes, fix => new SourceProject(fix.Sources).Generate().AssertClean());
    }

    [Fact]
    public async Task Named_value_gets_no_fix() =>
        Assert.Empty(await FixesOf(new AddRegistrationFix(), "namespace Shop.Catalog { class Pricing([Named(\"rate\")] Uri rate); }", Modules));

    /// <summary>Each fix that is offered for the project's one error, with the sources as it leaves them.</summary>
    private static async Task<List<(string Title, string[] Sources)>> FixesOf(CodeFixProvider provider, params string[] sources)
    {
        var generated = new SourceProject(sources).Generate();
        var error = Assert.Single(generated.Diagnostics);
        Assert.Contains(error.Id, provider.FixableDiagnosticIds);

        using var workspace = new AdhocWorkspace();
        var project = workspace.AddProject("App", LanguageNames.CSharp)
            .WithMetadataReferences(generated.Input.References)
            .WithCompilationOptions(generated.Input.Options)
            .WithParseOptions(new CSharpParseOptions(LanguageVersion.CSharp14));
        foreach (var tree in generated.Input.SyntaxTrees)
        {
            project = project.AddDocument(tree.FilePath, tree.GetText()).Project;
        }

        var actions = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(new(project.Documents.Single(document => document.Name == error.Location.SourceTree.FilePath), error, (action, _) => actions.Add(action), default));

        var fixes = new List<(string, string[])>();
        foreach (var action in actions)
        {
            var changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
            fixes.Add((action.Title, await Task.WhenAll(project.DocumentIds.Take(sources.Length).Select(async id => (await changed.GetDocument(id).GetTextAsync()).ToString()))));
        }

        return fixes;
    }
}
