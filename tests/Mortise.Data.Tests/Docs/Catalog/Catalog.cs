using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Mortise.Data.Tests.Docs.Catalog;

[Entity, Table("books")]
public partial class Book
{
    public long Id { get; set; }
    public required string Name { get; set; }
    public decimal Price { get; set; }

    [ConcurrencyCheck]
    public int Version { get; set; }
}

public class BookRepository(Database db) : Repository<Book>(db)
{
    public Task<List<Book>> CheaperThan(decimal most) =>
        Database.QueryAsync<Book>($"select * from books where price < {most}");
}

[Module]
[Scoped<BookRepository>]
public partial class CatalogModule
{
    [Run]
    public async Task Seed(BookRepository books)
    {
        if (await books.CountAsync() == 0)
        {
            await books.SaveAsync(new Book { Name = "Emma", Price = 9.5m });
        }
    }
}

[Container(typeof(SqliteModule), typeof(PostgresModule), typeof(CatalogModule))]
public partial class AppContainer;
