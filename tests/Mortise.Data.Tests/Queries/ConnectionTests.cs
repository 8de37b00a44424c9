using System.Data.Common;
using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Queries;

[Collection(nameof(Databases))]
public sealed class ConnectionTests(Databases databases)
{
    /// <summary>With one connection in the pool, or one turn to write, anything that kept it would make the next step time out.</summary>
    [SkippableTheory, EachDatabase]
    public async Task The_connection_comes_back_however_its_work_ends(SqlDialect dialect)
    {
        var limit = dialect switch
        {
            SqlDialect.Sqlite => ";Default Timeout=10",
            SqlDialect.Postgres => ";Maximum Pool Size=1;Timeout=10",
            _ => ";Maximum Pool Size=1;Connection Timeout=10",
        };
        await using var container = await Databases.StartLibraryAsync(dialect, await databases.CreateAsync(dialect) + limit);
        var books = container.CreateScope().Get<Repository<Book>>();
        var db = books.Database;
        await db.ExecuteAsync($"insert into books (name, price) values ('A', 1), ('B', 2)");

        await Assert.ThrowsAnyAsync<DbException>(() => db.ExecuteAsync($"update nowhere set x = {1}"));
        await Assert.ThrowsAsync<DuplicateKeyException>(() => books.SaveAsync(new() { Name = "A" }));
        await Assert.ThrowsAsync<ColumnMismatchException>(() => db.QueryAsync<long>($"select name from books"));
        await Assert.ThrowsAsync<ColumnMismatchException>(async () => await db.StreamAsync<long>($"select name from books").ToListAsync());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => db.ExecuteAsync($"delete from books", new(canceled: true)));
        await Assert.ThrowsAsync<TimeoutException>(() => db.TransactionAsync(() => throw new TimeoutException()));
        Assert.Equal("A", (await books.StreamAsync().FirstAsync()).Name);
        await db.TransactionAsync(async () => Assert.True(await books.StreamAsync().GetAsyncEnumerator().MoveNextAsync()));
        await using (var scope = container.CreateScope())
        {
            Assert.True(await scope.Get<Repository<Book>>().StreamAsync().GetAsyncEnumerator().MoveNextAsync());
        }

        await books.SaveAsync(new() { Name = "C" });
        Assert.Equal(3, await books.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Leaving_an_endless_stream_stops_it(SqlDialect dialect)
    {
        var db = await databases.LibraryAsync(dialect);
        var digits = Sql.Raw("(select 0 as n" + string.Concat(Enumerable.Range(1, 99).Select(i => $" union all select {i}")) + ")");

        var first = db.StreamAsync<int>($"select a.n from {digits} a, {digits} b, {digits} c, {digits} d, {digits} e, {digits} f").Take(3).ToListAsync();

        Assert.Equal(3, (await first.AsTask().WaitAsync(TimeSpan.FromSeconds(60))).Count);
        Assert.Equal(1, await db.QuerySingleAsync<int>($"select 1"));
    }

    [Fact]
    public async Task Nothing_is_opened_until_a_statement_runs()
    {
        var connectionString = await databases.CreateAsync(SqlDialect.Sqlite);
        var file = connectionString.Split('=')[1];
        await using var container = new ContainerBuilder().Load(new SqliteModule(connectionString)).Build();
        await container.StartAsync();
        var books = container.CreateScope().Get<Repository<Book>>();

        _ = books.StreamAsync();
        Assert.False(File.Exists(file));

        await books.Database.ExecuteAsync($"select 1");
        Assert.True(File.Exists(file));
    }

    [Fact]
    public async Task Sqlite_runs_with_wal_foreign_keys_full_sync_and_a_busy_timeout()
    {
        var db = await databases.LibraryAsync(SqlDialect.Sqlite);

        var settings = await db.QuerySingleAsync<(string, bool, int, int)>(
            $"select * from pragma_journal_mode, pragma_foreign_keys, pragma_synchronous, pragma_busy_timeout");

        Assert.Equal(("wal", true, 2, 30_000), settings);
    }

    [Fact]
    public async Task A_prepared_statement_follows_a_change_of_schema_and_many_statements_do_not_pile_up()
    {
        using var source = new SqliteSource("Data Source=:memory:");
        using var db = new Database(source);
        await db.ExecuteAsync($"create table authors (junk text, id integer, name text); insert into authors values ('', 1, 'Austen')");
        var before = await db.QuerySingleAsync<Author>($"select * from authors");

        await db.ExecuteAsync($"alter table authors drop column junk");
        Assert.Equal(before, await db.QuerySingleAsync<Author>($"select * from authors"));

        for (var i = 0; i < 300; i++)
        {
            Assert.Equal(i + 1, await db.QuerySingleAsync<int>($"select {Sql.Raw($"{i}")} + {1}"));
        }
    }

    [Fact]
    public async Task A_sqlite_writer_that_can_never_get_its_turn_is_told_why()
    {
        using var source = new SqliteSource("Data Source=:memory:;Default Timeout=1");
        using Database first = new(source), second = new(source);

        var error = await Assert.ThrowsAsync<TimeoutException>(() => first.TransactionAsync(() => second.ExecuteAsync($"create table t (id integer)")));

        Assert.Contains("one writer at a time", error.Message);
    }

    [Theory]
    [InlineData("select 1")]
    [InlineData("-- note\n/* more */ SELECT 1;")]
    [InlineData("with t (updated_at) as (select replace('a', 'a', '1')) select cast(updated_at as integer) from t")]
    public async Task A_sqlite_reader_does_not_wait_for_the_writer(string query)
    {
        using var source = new SqliteSource("Data Source=:memory:;Default Timeout=1");
        using Database writer = new(source), reader = new(source);

        Assert.Equal(1, await writer.TransactionAsync(() => reader.QuerySingleAsync<int>(Sql.Raw(query))));
    }
}
