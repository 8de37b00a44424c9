using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Logging;
using Mortise.Data.Tests.Docs.Archive;
using Mortise.Data.Tests.Library;
using Mortise.Web;

namespace Mortise.Data.Tests.Actions;

[Module]
public partial class ShelfModule
{
    [Singleton]
    public ErrorMapping Conflicts() => ErrorMapping.For<DataConflictException>(409);
}

[Route("/books")]
public class ShelfController : Controller<Repository<Book>>
{
    public Task<Page<Book>> Index(Sort<Book>? sort) => Repository.FindPageAsync(1, 2, sort: sort);

    public Task<Book> Post(Book book) => book.SaveAsync();

    [Delete("{id}")]
    public async Task Delete(Book book) => await book.RemoveAsync();

    [Post("/sales")]
    public Task<Sale> Sell([Named("archive")] Sale sale) => sale.SaveAsync();
}

[Container(typeof(SqliteModule), typeof(PostgresModule), typeof(MySqlModule), typeof(LibraryModule), typeof(ArchiveModule), typeof(ShelfModule))]
public partial class ShelfContainer;

[Collection(nameof(Databases))]
public sealed class ActionTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task An_action_saves_sorts_and_removes_entities_and_a_client_s_order_never_becomes_sql(SqlDialect dialect)
    {
        var builder = WebApplication.CreateSlimBuilder(
            ["--urls=http://127.0.0.1:0", "--Archive:ConnectionString=Data Source=:memory:",
                $"--{dialect}:ConnectionString={await databases.CreateAsync(dialect)}"]);
        builder.Logging.ClearProviders();
        builder.UseMortise<ShelfContainer>();
        await using var app = builder.Build();
        app.MapMortise();
        await app.StartAsync();
        using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };

        foreach (var (name, price, status) in new[] { ("A", 9.5m, 200), ("B", 10, 200), ("C", 2, 200), ("D", 99, 200), ("A", 1, 409) })
        {
            Assert.Equal(status, (int)(await client.PostAsJsonAsync("/books", new { id = 1, name, price })).StatusCode);
        }

        Assert.Equal(HttpStatusCode.NoContent, (await client.DeleteAsync("/books/4")).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await client.GetAsync("/books?sort=price;delete from books")).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/books?sort=")).StatusCode);
        var page = JsonNode.Parse(await client.GetStringAsync("/books?sort=-price"));
        Assert.Equal(["B", "A"], page["items"].AsArray().Select(book => (string)book["name"]));
        Assert.Equal((3, 2), ((int)page["total"], (int)page["pageCount"]));
        Assert.Equal("""{"id":1,"book":"A"}""", await (await client.PostAsJsonAsync("/sales", new { book = "A" })).Content.ReadAsStringAsync());
    }
}
