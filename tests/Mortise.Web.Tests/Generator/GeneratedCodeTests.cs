using static Mortise.Web.Tests.Generator.WebProject;

namespace Mortise.Web.Tests.Generator;

public class GeneratedCodeTests
{
    private const string Books = """
        namespace Shop;

        public record Book(long Id, string Name, decimal Price);

        [Input]
        public record NewBook([Required, MaxLength(200)] string Name, [Range(0.01, 999.99)] decimal Price, string[] Tags);

        public class Shelf
        {
            public Task<Book?> FindAsync(long id) => Task.FromResult<Book?>(null);
        }

        [Route("/books")]
        public class BookController(Shelf shelf) : Controller
        {
            public List<Book> Index(string? q, int page = 1) => [];

            public Task<Book?> Get(long id) => shelf.FindAsync(id);

            [Microsoft.AspNetCore.Authorization.Authorize(Roles = "editor")]
            public Payload Post(NewBook input) => Json(201, new Book(1, input.Name, input.Price));
        }
        """;

    [Fact]
    public Task Routes() => Verify(Generate(Books).AssertClean().TextOf(".Routes."));

    [Fact]
    public Task Links() => Verify(Generate(Books).AssertClean().TextOf(".Links."));

    [Fact]
    public Task Contracts() => Verify(Generate(Books).AssertClean().TextOf("JsonContracts"));

    [Fact]
    public void An_unrelated_edit_leaves_every_step_cached() =>
        Generate(Books).AssertCachedAfterUnrelatedEdit("Controllers", "ControllerModels", "JsonContracts");

    [Theory]
    [InlineData("""
        namespace @event.@class;
        [Input] public record @params(int @int, string? result, string? input, int All, [property: JsonPropertyName("a\"b")] int exception);
        public class @static : Controller
        {
            [Post("{event}/{a-b}")] public @params @return(int @event, [FromPath("a-b")] int controller, int binder, int context, int links, @params @this, HttpContext http) => @this;
            [Get] public string Describe() => Links.@static.@return(1, 2, links: 3);
            [Get] public new string ToString(int page) => "";
        }
        """)]
    [InlineData("""
        class Field; class Type; class Exception; class Answers; class InputMember; class JsonTypeInfo; class Unsafe; class ValueTask<T>;
        namespace A { [Input] public record Item(int X); [Route("/a")] public class ItemController : Controller { public B.Item Post(Item one, [FromQuery] B.Item two) => two; } }
        namespace B { [Input] public record Item(int Y); [Route("/b")] public class ItemController : Controller { public A.Item Post(A.Item one) => one; } }
        namespace A_B { [Route("/c")] class C : Controller { public void Index() { } } }
        namespace A { [Route("/d")] class B_C : Controller { public void Index() { } } }
        """)]
    [InlineData("""
        public static class Outer
        {
            public class Box<T> { public required T Value { get; init; } public class Lid { public T? Label { get; set; } } }
            internal partial class Inner : Controller { public Box<Box<int?>.Lid>? Post([FromBody] Box<List<Dictionary<Guid, DayOfWeek?[]>>> box) => null; }
            internal partial class Inner : IDisposable { public void Dispose() { } public (int A, string B) Index(DayOfWeek day = DayOfWeek.Friday, decimal? price = 1.5m) => default; }
        }
        """)]
    [InlineData("""
        #nullable disable
        [Input] public struct Pair { public int Left { get; set; } public string Right { get; init; } [JsonInclude] public long Field; }
        public record Base([Required] string Name) { public required virtual int? Size { get; set; } }
        [Input] public record Derived(string Name, Pair? Pair, Optional<List<int>> Ids, dynamic Anything) : Base(Name) { [JsonIgnore] public required string Set { get; init; } }
        public class Old : Controller
        {
            public required TimeProvider Clock { get; init; }
            public dynamic Post(Derived input, Pair pair, string text, in int number, params int[] rest) => input;
            public void Put(int? id, Pair? pair, System.Text.Json.Nodes.JsonObject raw, Microsoft.Extensions.Logging.ILogger<Old> logger = null) { }
            public ValueTask<Microsoft.AspNetCore.Http.HttpResults.Ok<Pair>> Get(Int128 id, nint size, Version version) => default;
            [Get("{a}.{b?}")] public void Overload(string a, string b) { }
            [Get("x/{a}.{b?}")] public void Overload(string a, string b, CancellationToken stop) { }
        }
        """)]
    [InlineData("""
        [Mortise.Data.Entity] public partial record Line([property: Key] long OrderId, [property: Key] int Number, string Text)
        {
            public required string Note { get; set; }
            [Editable(false)] public required string Owner { get; set; }
            public bool Done { get; set; }
        }
        public class LineController : Controller { public void Put(Line line) { } public void Post(Line line, InputErrors errors) { } public Line Get(Line line) => line; }
        """)]
    public void Generated_code_compiles_for_any_legal_source(string source) => Generate(source).AssertClean();

    [Fact]
    public void A_base_controller_and_its_inputs_may_come_from_another_assembly()
    {
        var library = (Of("""
            [Input] public record Search([MaxLength(9)] string Text);
            [Microsoft.AspNetCore.Authorization.Authorize("staff")]
            public abstract class Searchable : Controller { [Get] public Task<Search?> Find(Search search) => Task.FromResult<Search?>(search); protected override void Init() { } }
            """) with { Name = "Library" }).Generate();

        var text = (Of("class BookController : Searchable;") with { References = [library] }).Generate().AssertClean().Text;

        Assert.All(["\"/book/find\"", "AuthorizeAttribute(\"staff\")", "MaxLengthAttribute(9)", "HasLifeCycle = true"],
            part => Assert.Contains(part, text, StringComparison.Ordinal));
    }

    [Fact]
    public void Site_controllers_and_actions_that_take_the_session_need_an_antiforgery_token()
    {
        var lines = Generate("""
            class Page : SiteController { public void Post() { } }
            class Cart : Controller { public void Put(Session session) { } public void Delete() { } }
            """).AssertClean().TextOf(".Routes.").Split('\n');

        Assert.Equal(["Put", "Post"], lines.Where(line => line.Contains("Antiforgery = true", StringComparison.Ordinal)).Select(line => line.Split('"')[1]));
    }
}
