using static Mortise.Web.Tests.Generator.WebProject;

namespace Mortise.Web.Tests.Generator;

public class DiagnosticTests
{
    [Theory]
    [InlineData("MOR0101", "Find", "BookController.Find and BookController.Get both answer GET /book/{key}",
        """public int Get(int id) => id; [Get("{key}")] public int Find(int key) => key;""")]
    [InlineData("MOR0101", "Two", "any method on /book/X", """[Any("x")] public void One() { } [Any("X/")] public void Two() { }""")]
    [InlineData("MOR0102", "Cover", "has 'id', which no parameter", """[Get("{id}/cover")] public string Cover(int bookId) => Links.Book.Cover(1);""")]
    [InlineData("MOR0102", "Cover", "has 'id'", """[Get("{id}")] public void Cover([FromQuery] int id) { }""")]
    [InlineData("MOR0103", "Cover", "never closed", """[Get("{id")] public void Cover(int id) { }""")]
    [InlineData("MOR0103", "Cover", "whole last segment", """[Get("{**id}/x")] public void Cover(string id) { }""")]
    [InlineData("MOR0103", "Cover", "twice", """[Get("{id}/{ID}")] public void Cover(int id) { }""")]
    [InlineData("MOR0103", "Cover", "no query", """[Get("find?q={q}")] public void Cover(string q) { }""")]
    [InlineData("MOR0104", "BookController", "tie", "public BookController(int a) { } public BookController(long a) { } public void Index() { }")]
    [InlineData("MOR0105", "Hide", "make it public", "[Get] void Hide() { }")]
    [InlineData("MOR0105", "Index", "static", "public static void Index() { }")]
    [InlineData("MOR0105", "Index", "generic", "public void Index<T>(T value) { }")]
    [InlineData("MOR0105", "Post", "async void", "public async void Post() => await Task.Yield();")]
    [InlineData("MOR0105", "id", "by reference", "public void Get(ref int id) { }")]
    [InlineData("MOR0106", "file", "a GET has none", "public void Index(IFormFile file) { }")]
    [InlineData("MOR0106", "who", "a header value is text", "public record Who(string Name); public void Index([FromHeader] Who who) { }")]
    [InlineData("MOR0106", "Thing", "abstract", "[Input] public record In(IDisposable Thing); public void Post(In input) { } public void Put(In input) { }")]
    [InlineData("MOR0106", "input", "no constructor to use",
        "[Input] public class In { public In(int a) { } public In(long b) { } } public void Post(In input) { }")]
    [InlineData("MOR0106", "size", "no public property", "[Input] public class In(int size) { public int Twice => size * 2; } public void Post(In input) { }")]
    [InlineData("MOR0106", "In", "any letter case", "[Input] public record In(int Size, int size); public void Post(In input) { }")]
    [InlineData("MOR0106", "Again", "nameof", """[Input] public record In([property: Compare("Pasword")] string Again); public void Post(In input) { }""")]
    [InlineData("MOR0106", "Next", "ever deeper", "public record Deep<T>(Deep<Deep<T>>? Next); public void Post([FromBody] Deep<int> input) { }")]
    [InlineData("MOR0107", "Staff", "would have no effect",
        "class StaffAttribute : Microsoft.AspNetCore.Authorization.AuthorizeAttribute; [Staff] public void Index() { }")]
    [InlineData("MOR0110", "input", "Put [Input] on In", """public class In { public string Name { get; set; } = ""; } public void Post(In input) { }""")]
    [InlineData("MOR0111", "GetAsync", "Name it Get", "public Task GetAsync(int id) => Task.CompletedTask;")]
    public void A_mistake_in_a_controller_gives_one_diagnostic_with_its_fix(string id, string at, string words, string members) =>
        Assert.Contains(words, Generate($"public class BookController : Controller {{ {members} }}").AssertOnly(id, at), StringComparison.Ordinal);

    [Theory]
    [InlineData("MOR0101", "Copy", "put [Replaces<Book>] on Copy",
        """[Route("/b")] class Book : Controller { public void Index() { } public void Post() { } } class Copy : Book;""")]
    [InlineData("MOR0103", "Book", "MVC's tokens",
        """[Route("api/[controller]")] class Book : Controller { public void Index() { } public void Post() { } }""")]
    [InlineData("MOR0104", "Book", "private", "class Outer { class Book : Controller { public void Index() { } } }")]
    [InlineData("MOR0104", "Book", "private", "file class Book : Controller { public void Index() { } }")]
    [InlineData("MOR0106", "row", "add {id} to the route",
        "[Mortise.Data.Entity] partial class Row { public long Id { get; set; } } class Book : Controller { public void Index(Row row) { } }")]
    public void A_mistake_in_a_class_gives_one_diagnostic_with_its_fix(string id, string at, string words, string source) =>
        Assert.Contains(words, Generate(source).AssertOnly(id, at), StringComparison.Ordinal);

    [Theory]
    [InlineData("clock", "class BookController(IClock clock) : Controller { public int Index() => clock.GetHashCode(); }")]
    [InlineData("clock", "class BookController : Controller { public void Index(IClock clock) { } }")]
    [InlineData("BookController", "class BookController : Controller<IClock> { public void Index() { } }")]
    public void A_missing_service_is_the_containers_build_error(string at, string controller) => Assert.Contains(
        "BookController needs IClock",
        Generate($"interface IClock; {controller} [Container(typeof(ShopModule))] partial class App;").AssertOnly("MOR0001", at),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("MOR0108", "Json(new { Id = 1 })", "declare a record", "public Payload Index() => Json(new { Id = 1 });")]
    [InlineData("MOR0108", "Results.Ok(new[] { new { Id = 1 } })", "anonymous", "public IResult Index() => Results.Ok(new[] { new { Id = 1 } });")]
    [InlineData("MOR0108", "Index", "only at run time", "public object Index() => 1;")]
    [InlineData("MOR0108", "Json(new Row(1))", "make it internal", "record Row(int Id); public Payload Index() => Json(new Row(1));")]
    [InlineData("MOR0108", "Index", "ArrayList (in Row)", "public record Row(System.Collections.ArrayList Items); public Row? Index() => null;")]
    [InlineData("MOR0109", "Index", "Row.Value is declared as object", "public record Row(object Value); public Row? Index() => null;")]
    public void A_shape_that_needs_reflection_is_reported_only_for_native_aot(string id, string at, string words, string members)
    {
        var source = $"public class BookController : Controller {{ {members} }}";

        Assert.Contains(words, GenerateForAot(source).AssertOnly(id, at), StringComparison.Ordinal);
        Generate(source).AssertClean();
    }

    [Fact]
    public void A_shape_that_the_users_context_lists_is_no_obstacle() => Assert.Empty(GenerateForAot("""
        public record Row(System.Collections.ArrayList Items);
        [JsonSerializable(typeof(Row))] partial class Own : JsonSerializerContext;
        public class BookController : Controller { public Row? Index() => null; }
        """).Diagnostics);

    [Fact]
    public void A_librarys_controller_that_no_module_would_load_is_a_warning() => Assert.Contains("belongs to no module", new Testing.SourceProject("""
        namespace Shop.Catalog { [Module] public partial class CatalogModule; }
        namespace Shop.Web { public class BookController : Mortise.Web.Controller { public string Index() => ""; } }
        """).Generate().AssertOnly("MOR0013", "BookController"), StringComparison.Ordinal);

    [Fact]
    public void A_forgotten_input_gets_the_same_fix_from_the_container()
    {
        var reported = Generate(
            "[Container(typeof(ShopModule))] partial class App;",
            "public record NewBook(string Name); public class BookController : Controller { public void Post(NewBook input) { } }").Diagnostics;

        Assert.Equal(["MOR0001", "MOR0110"], reported.Select(diagnostic => diagnostic.Id).Order());
        Assert.All(reported, diagnostic => Assert.Contains("Put [Input] on NewBook", diagnostic.GetMessage(null), StringComparison.Ordinal));
    }

    [Fact]
    public void Minimal_apis_are_left_to_their_own_rules() =>
        GenerateForAot("static class Endpoints { static IResult Get() => Results.Ok(new { Id = 1 }); }").AssertClean();

    [Theory]
    [InlineData("public void Post(Missing input) { }")]
    [InlineData("public Task<List<Missing>>? Index() => null;")]
    [InlineData("[Input] public record In(Missing Part); public In Post(In input) => input;")]
    [InlineData("public BookController(Missing service) { } public string Index() => Links.Book.Index();")]
    [InlineData("[Missing] public void Index([Range(Missing, 2)] int page) { }")]
    [InlineData("public string Index() => Links.Book.Renamed();")]
    [InlineData("""public IResult Get(int id) => Forward.Book.Get("seven");""")]
    public void The_compilers_own_errors_are_not_added_to(string members) =>
        Generate($"public class BookController : Controller {{ {members} }}").AssertOnlyTheCompilerComplains();
}
