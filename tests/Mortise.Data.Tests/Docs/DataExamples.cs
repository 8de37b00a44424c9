using Mortise.Data.Tests.Docs.Archive;
using Mortise.Data.Tests.Docs.Catalog;

namespace Mortise.Data.Tests.Docs;

public sealed class DataExamples : IAsyncLifetime, IDisposable
{
    private const string Memory = "Data Source=:memory:";

    private readonly TwoDatabases _app = new(sqliteModule: new(Memory), archiveModule: new(Memory));

    public Task InitializeAsync() => _app.StartAsync();

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task Filters_and_pages()
    {
        var books = _app.CreateScope().Get<BookRepository>();
        var search = "EMM";
        Sort<Book> sort = null;

        Sql filter = Book.Columns.Price.LessThan(20);
        if (search is not null)
        {
            filter &= Book.Columns.Name.Contains(search);
        }

        Page<Book> page = await books.FindPageAsync(1, 12, filter, sort ?? Book.Columns.Price.Descending);

        Assert.Equal("Emma", Assert.Single(page.Items).Name);
        Assert.Single(await books.CheaperThan(10));
    }

    [Fact]
    public async Task Sql_with_lists_and_fragments()
    {
        var db = _app.CreateScope().Get<Database>();
        long[] ids = [1, 2];

        Sql chosen = $"id in {ids}";
        var totals = await db.QuerySingleAsync<Totals>($"select count(*) as books, max(price) as dearest from books where {chosen}");
        var names = await db.QueryAsync<string>($"select name from books where {chosen} order by name");

        Assert.Equal((new Totals(1, 9.5m), "Emma"), (totals, names[0]));
    }

    [Fact]
    public async Task A_transaction()
    {
        var scope = _app.CreateScope();
        var (db, books) = (scope.Get<Database>(), scope.Get<BookRepository>());

        await db.TransactionAsync(async () =>
        {
            await books.SaveAsync(new Book { Name = "Persuasion", Price = 12 });
            await db.ExecuteAsync($"delete from books where price < {10m}");
        });

        Assert.Equal("Persuasion", Assert.Single(await books.FindAllAsync()).Name);
    }

    [Fact]
    public async Task Two_named_databases_each_get_their_own_migrations_and_rows()
    {
        var scope = _app.CreateScope();
        Sql tables = $"select name from sqlite_schema where name in ('books', 'sale')";

        await scope.Create<SaleRepository>().SaveAsync(new(0, "Emma"));

        Assert.Equal(["books"], await scope.Get<Database>().QueryAsync<string>(tables));
        Assert.Equal(["sale"], await scope.Get<Database>("archive").QueryAsync<string>(tables));
        Assert.Equal("Emma", await scope.Get<Database>("archive").QuerySingleAsync<string>($"select book from sale"));
    }

    public record Totals(int Books, decimal? Dearest);
}
