using static Mortise.Web.Tests.Generator.WebProject;

namespace Mortise.Web.Tests.Generator;

/// <summary>The examples of docs/diagnostics/web.md.</summary>
public class DocumentedDiagnosticTests
{
    [Theory]
    [InlineData("MOR0101", """
        public string Get(long id) => "by id";
        [Get("{name}")] public string Find(string name) => "by name";
        """)]
    [InlineData("MOR0102", """
        [Get("{id}/cover")] public Payload Cover(long bookId) => File($"covers/{bookId}.png");
        """)]
    [InlineData("MOR0103", """
        [Get("{**path}/raw")] public string Raw(string path) => path;
        """)]
    [InlineData("MOR0104", """
        public BookController(TimeProvider time) { }
        public BookController(IServiceProvider services) { }
        """)]
    [InlineData("MOR0105", """
        public async void Post() => await Task.Yield();
        """)]
    [InlineData("MOR0106", """
        [Input] public record Order(IDisposable Payment);
        public void Post(Order order) { }
        """)]
    [InlineData("MOR0107", """
        private class StaffAttribute : Microsoft.AspNetCore.Authorization.AuthorizeAttribute;
        [Staff] public void Delete(long id) { }
        """)]
    [InlineData("MOR0108", """
        public Payload Get(long id) => Json(new { Id = id });
        """)]
    [InlineData("MOR0109", """
        public record Event(string Name, object Data);
        public Event Get(long id) => new("sale", id);
        """)]
    [InlineData("MOR0110", """
        public class NewBook { public string? Name { get; set; } }
        public void Post(NewBook input) { }
        """)]
    [InlineData("MOR0111", """
        public Task<long> GetAsync(long id) => Task.FromResult(id);
        """)]
    public void Each_example_gives_its_diagnostic_and_nothing_else(string id, string members)
    {
        var built = GenerateForAot($"public class BookController : Controller {{ {members} }}");

        Assert.Equal([id], built.Diagnostics.Concat(built.CompilerProblems).Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public void A_length_rule_is_no_fault() => GenerateForAot("""
        [Input] public record NewBook([MaxLength(200)] string Name);
        public class BookController : Controller { public void Post(NewBook input) { } }
        """).AssertClean();

    [Fact]
    public void A_route_on_a_class_that_is_no_controller_is_an_error() => Generate("""
        [Route("/books")] public class BookController;
        """).AssertOnly("MOR0113", "BookController");
}
