using System.Globalization;
using Mortise.Testing;

namespace Sites.Tests.Generators;

/// <summary>Razor doesn't run here, so a test that compiles gives the class that Razor would write. The other tests' views go through the real one.</summary>
public class ViewPipelineTests
{
    private const string Imports = "@namespace Shop\n@using Mortise.Web\n@model object\n@inherits global::Mortise.Web.View<TModel>\n";
    private const string Body = "{ public override Task ExecuteAsync() => Task.CompletedTask; }";

    [Fact]
    public Task A_view_gets_a_typed_create() => Verify(Project(
        $$"""
        namespace Shop.Models { internal record Book; }
        namespace Shop { internal sealed class Views_Book : Mortise.Web.View<List<Models.Book>> {{Body}} }
        """,
        ("Views/Book.cshtml", "@using Shop.Models;\r\n@model List<Book>\r\n@using (x) { }\r\n@using var y = z;"))
        .Generate().AssertClean().TextOf(".View.").Replace("\r", ""));

    [Theory]
    [InlineData("Views/A.cshtml", "@* @model int *@", "Shop", "Views_A : View<object>", "Views.A.Create()")]
    [InlineData("Views/A.cshtml", "@model object", "Shop", "Views_A : View<object>", "Views.A.Create(1)")]
    [InlineData("Views/A.cshtml", "@inherits LayoutView", "Shop", "Views_A : LayoutView", "Views.A.Create()")]
    [InlineData("Views/A.cshtml", "@inherits RazorSlices.RazorSlice", "Shop", "Views_A : RazorSlices.RazorSlice", "Views.A.Create()")]
    [InlineData("Views/A.cshtml", "@inherits View<(int A, string? B)>", "Shop", "Views_A : View<(int, string?)>", "Views.A.Create((1, null))")]
    [InlineData("Views/A.cshtml", "@namespace Own\n@model int", "Own", "Views_A : View<int>", "Views.A.Create(1)")]
    [InlineData("Views/my-books/404.cshtml", "", "Shop", "Views_my_books_404 : View<object>", "Views.my_books._404.Create()")]
    [InlineData("Views/event.cshtml", "", "Shop", "Views_event : View<object>", "Views.@event.Create()")]
    [InlineData("Views/Create.cshtml", "", "Shop", "Views_Create : View<object>", "Views.Create.Create()")]
    [InlineData("Home.cshtml", "", "Shop", "Home : View<object>", "Views.Home.Create()")]
    public void Any_file_name_and_base_compiles(string path, string view, string space, string razorClass, string call) => Project(
        $"using Mortise.Web; namespace {space} {{ internal sealed class {razorClass} {Body} }} namespace Shop {{ class Caller {{ object Call() => {call}; }} }}",
        (path, view)).Generate().AssertClean();

    [Theory]
    [InlineData("Views.A.Create(\"text\")", "CS1503")]
    [InlineData("Views.A.Create()", "CS7036")]
    [InlineData("Views.B.Create(1)", "CS0234")]
    public void A_wrong_view_or_model_is_a_build_error_at_the_call(string call, string id)
    {
        var generated = Project(
            $"namespace Shop; internal sealed class Views_A : Mortise.Web.View<int> {Body} class Caller {{ object Call() => {call}; }}",
            ("Views/A.cshtml", "@model int")).Generate();

        generated.AssertOnlyTheCompilerComplains();
        Assert.Equal(id, Assert.Single(generated.CompilerProblems).Id);
    }

    [Fact]
    public void Steps_stay_cached_after_an_unrelated_edit() => Project("", ("Views/A.cshtml", "@model int")).Generate().AssertCachedAfterUnrelatedEdit("Views");

    [Theory]
    [InlineData("Views/a_b.cshtml", "", "MOR0301", 0, "Views/a_b.cshtml would be named Shop.Views.a_b, which Views/a-b/C.cshtml needs.")]
    [InlineData("Views/a_b/C.cshtml", "", "MOR0301", 0, "which Views/a-b/C.cshtml needs.")]
    [InlineData("A.cshtml", "\r\n@page \"/a\"", "MOR0302", 1, "return the view from an action")]
    [InlineData("A.cshtml", "<p></p>\n@section Scripts {\n}", "MOR0304", 1, "Page.AddToFoot")]
    [InlineData("A.cshtml", "\n<p>@Html.Raw(x)</p>", "MOR0303", 1, "MVC's Html helper")]
    [InlineData("A.cshtml", "\n\n<a href=\"@(Url.Action(x))\">", "MOR0303", 2, "Use Links")]
    [InlineData("A.cshtml", "@await Component.InvokeAsync(x)", "MOR0303", 0, "RenderPartialAsync")]
    public void A_mistake_is_one_error_at_its_line(string path, string view, string id, int line, string advice)
    {
        var diagnostic = Assert.Single(Project("", ("Views/a-b/C.cshtml", ""), (path, view)).Generate().Diagnostics);

        var place = diagnostic.Location.GetLineSpan();
        Assert.Equal((id, "/shop/" + path, line), (diagnostic.Id, place.Path, place.StartLinePosition.Line));
        Assert.Contains(advice, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("<p>mail@Html.example and @@Html.Raw and @* @Url.Action() *@ and @Model.Url.Host</p>")]
    [InlineData("@inject Shop.Urls Url\n@Url.Home()")]
    [InlineData("@{ var Url = new Uri(x); }\n@Url.Host")]
    [InlineData("@pages.Count\n@page.Number")]
    public void What_only_looks_like_a_mistake_passes(string view) => Assert.Empty(Project("", ("A.cshtml", view)).Generate().Diagnostics);

    private static SourceProject Project(string source, params (string Path, string Text)[] views) => new(source)
    {
        Properties = new() { ["ProjectDir"] = "/shop/", ["RootNamespace"] = "Shop", ["EnableMortiseViews"] = "true" },
        Files = views.ToDictionary(view => "/shop/" + view.Path, view => view.Text).Append(new("/obj/_ViewImports.cshtml", Imports)).ToDictionary(),
    };
}
