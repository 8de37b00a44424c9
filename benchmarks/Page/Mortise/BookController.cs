using System.ComponentModel.DataAnnotations.Schema;
using Mortise;
using Mortise.Data;
using Mortise.Web;

namespace Benchmarks;

[Container(typeof(SqliteModule))]
public sealed partial class AppContainer;

[Entity, Table("books")]
public sealed partial class Book
{
    public long Id { get; set; }

    public required string Name { get; set; }

    public decimal Price { get; set; }
}

[Route("/books")]
public sealed class BookController(Database db) : SiteController
{
    public async Task<Payload> Index() => PartialView(Views.Books.Create(await db.QueryAsync<Book>($"select id, name, price from books order by id limit 12")));
}
