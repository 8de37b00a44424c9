namespace Mortise.Web.Tests.Docs;

public sealed class ExampleServer() : Server(Configure, Map)
{
    private static void Configure(WebApplicationBuilder builder)
    {
        builder.UseMortise<AppContainer>();
        builder.Services.AddOpenApi();
    }

    private static void Map(WebApplication app)
    {
        app.MapGroup("/api/v1").MapMortise();
        app.MapOpenApi();
    }
}

public class ExampleTests(ExampleServer server) : IClassFixture<ExampleServer>
{
    [Fact]
    public async Task A_posted_book_is_at_its_link_and_its_name_is_then_taken()
    {
        var location = (await server.Form("/api/v1/books", "name=Dune&price=12")).Is(201).Headers["Location"];

        Assert.Equal("Dune", (string)(await server.Get(location)).Json["name"]);
        Assert.Single((await server.Get("/api/v1/books?q=Dune")).Json.AsArray());
        (await server.Form("/api/v1/books", "name=Dune&price=0")).Refuses("name", "price");
    }

    [Fact]
    public async Task A_patch_clears_the_note_and_keeps_the_name()
    {
        (await server.Json("/api/v1/books/1", """{"note":null}""", "PATCH")).Ok();

        (await server.Get("/api/v1/latest")).IsJson("""{"id":1,"name":"Emma","price":9.5,"note":null}""");
    }

    [Fact]
    public async Task An_action_answers_for_the_errors_that_it_is_handed() =>
        Assert.Contains("Price", (await server.Form("/api/v1/books/check", "name=x&price=1,5")).Is(422).Text, StringComparison.Ordinal);

    [Fact]
    public async Task A_base_controller_guards_and_recovers()
    {
        Assert.Equal("/api/v1/books", (await server.Get("/api/v1/stock")).Is(302).Headers["Location"]);
        (await server.Get("/api/v1/stock", "Cookie: shop=1")).Is(504);
    }

    [Fact]
    public async Task Values_are_read_by_name() =>
        Assert.Equal("1 Ann 2 123 show/123", (await server.Get("/api/v1/stock/show/123?name=+Ann&words=a+b", "Cookie: shop=1")).Ok());

    [Fact]
    public async Task The_users_context_names_the_members() => (await server.Get("/api/v1/books/receipt")).IsJson("""{"full_name":"Ann Lee"}""");

    [Fact]
    public async Task The_document_is_served() => Assert.NotNull((await server.Get("/openapi/v1.json")).Json["paths"]["/api/v1/books/{id}"]["patch"]);
}
