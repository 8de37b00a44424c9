namespace Bookshop.Tests.Catalog;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public class BookApiTests(RunningShop shop)
{
    private readonly Customer _clerk = shop.Clerk;
    private readonly string _name = Customer.Unique("Émile 📚");

    [Fact]
    public async Task Anyone_can_read_the_seeded_books()
    {
        (await shop.Stranger.Get("/api/books/1")).IsJson("""{"id":1,"name":"Middlemarch","price":16.55}""");
        Assert.Contains((await shop.Stranger.Get("/api/books")).Json.AsArray(), book => (string)book["name"] == "Moby-Dick");
    }

    [Fact]
    public async Task A_book_is_added_replaced_patched_and_removed()
    {
        var added = (await _clerk.Post("/api/books", new { name = _name, price = 12.34 })).Is(201);
        var (id, path) = ((long)added.Json["id"], added.Headers["Location"]);
        Assert.Equal($"/api/books/{id}", path);
        (await _clerk.Get(path)).IsJson($$"""{"id":{{id}},"name":"{{_name}}","price":12.34}""");

        (await _clerk.Put(path, new { id = 1, name = _name + "2", price = 5 })).IsJson($$"""{"id":{{id}},"name":"{{_name}}2","price":5}""");
        (await _clerk.Send("PATCH", path, new { price = 6.5 })).IsJson($$"""{"id":{{id}},"name":"{{_name}}2","price":6.5}""");
        (await _clerk.Send("PATCH", path, new { name = _name })).Is(200);
        (await _clerk.Get(path)).IsJson($$"""{"id":{{id}},"name":"{{_name}}","price":6.5}""");

        (await _clerk.Send("DELETE", path)).Is(204);
        (await _clerk.Get(path)).Is(404);
    }

    [Theory]
    [InlineData("POST", """{"price":5}""", "name")]
    [InlineData("POST", """{"name":"  ","price":5}""", "name")]
    [InlineData("POST", """{"name":"A\u0000","price":5}""", "name")]
    [InlineData("POST", """{"name":"A"}""", "price")]
    [InlineData("POST", """{"name":"A","price":0}""", "price")]
    [InlineData("POST", """{"name":"A","price":-1}""", "price")]
    [InlineData("POST", """{"name":"A","price":1.005}""", "price")]
    [InlineData("POST", """{"name":"A","price":"46,53"}""", "price")]
    [InlineData("POST", """{"price":0}""", "name", "price")]
    [InlineData("POST", """{"price":1000}""", "name", "price")]
    [InlineData("PUT", """{"name":"A"}""", "price")]
    [InlineData("PUT", """{"name":"A","price":1000}""", "price")]
    [InlineData("PATCH", """{"name":null}""", "name")]
    [InlineData("PATCH", """{"name":""}""", "name")]
    [InlineData("PATCH", """{"price":0}""", "price")]
    [InlineData("PATCH", """{"price":1000}""", "price")]
    public async Task Invalid_input_is_400_and_names_its_fields(string method, string body, params string[] fields) =>
        (await _clerk.Send(method, method == "POST" ? "/api/books" : "/api/books/1", body)).Blames(fields);

    [Fact]
    public async Task A_cent_under_the_price_limit_is_allowed() =>
        Assert.Equal(999.99m, (decimal)(await _clerk.Get($"/api/books/{await _clerk.AddBook(999.99m)}")).Json["price"]);

    [Fact]
    public async Task A_taken_name_is_409_however_it_is_spaced_or_cased()
    {
        (await _clerk.Post("/api/books", new { name = " WALDEN ", price = 1 })).IsProblem(409, "NAME_TAKEN");
        (await _clerk.Send("PATCH", $"/api/books/{await _clerk.AddBook()}", new { name = "Walden" })).IsProblem(409, "NAME_TAKEN");
    }

    [Fact]
    public async Task Of_requests_that_race_for_a_name_one_wins()
    {
        var replies = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => _clerk.Post("/api/books", new { name = _name, price = 1 })));

        Assert.Equal([201, .. Enumerable.Repeat(409, 15)], replies.Select(reply => reply.Status).Order());
    }

    [Fact]
    public async Task An_id_that_is_no_number_is_400() => (await shop.Stranger.Get("/api/books/nö!")).Blames("id");

    [Theory]
    [InlineData("GET")]
    [InlineData("PUT")]
    [InlineData("PATCH")]
    [InlineData("DELETE")]
    public async Task An_unknown_id_is_404(string method) =>
        (await _clerk.Send(method, "/api/books/987654", method[0] == 'P' ? new { name = "A", price = 1 } : null)).Is(404);

    [Theory]
    [InlineData("DELETE", "/api/books", "GET HEAD POST")]
    [InlineData("POST", "/api/books/1", "DELETE GET HEAD PATCH PUT")]
    public async Task A_wrong_method_is_405_with_the_allowed_ones(string method, string path, string allowed) =>
        Assert.Equal(allowed.Split(' '), (await shop.Stranger.Send(method, path)).Is(405).Headers["Allow"].Split(", ").Order());

    [Theory]
    [InlineData("POST", "/api/books")]
    [InlineData("PUT", "/api/books/1")]
    [InlineData("PATCH", "/api/books/1")]
    [InlineData("DELETE", "/api/books/1")]
    public async Task Writing_needs_a_token(string method, string path)
    {
        var body = new { name = _name, price = 1 };

        Assert.Equal("Bearer", (await shop.Stranger.Send(method, path, body)).Is(401).Headers["WWW-Authenticate"]);
        (await (_clerk with { Token = "made-up" }).Send(method, path, body)).Is(401);
    }

    [Fact]
    public async Task The_list_is_searched_and_sorted()
    {
        var series = Customer.Unique("100%");
        foreach (var price in new[] { 9.5m, 100, 10 })
        {
            await _clerk.AddBook(price, $"{series} at {price}");
        }

        var found = await _clerk.Get($"/api/books?q={Uri.EscapeDataString(series.ToUpperInvariant())}&sort=-price");

        Assert.Equal([100, 10, 9.5m], found.Json.AsArray().Select(book => (decimal)book["price"]));
        (await _clerk.Get("/api/books?sort=cover")).Blames("sort");
    }
}
