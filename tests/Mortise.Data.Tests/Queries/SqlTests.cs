using Microsoft.Extensions.Logging;
using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Queries;

[Collection(nameof(Databases))]
public sealed class SqlTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task A_hole_is_a_parameter_whatever_it_holds(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Emma", 1));
        var name = "x'); delete from books; -- \\";

        Assert.Equal(1, await books.Database.ExecuteAsync($"insert into books (name, price) values ({name}, {2})"));

        Assert.Equal(["Emma", name], await books.Database.QueryAsync<string>($"select name from books order by id"));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_list_fills_in_with_or_without_brackets_and_may_be_empty(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("A", 1), ("B", 2), ("C", 3))).Database;
        string[] names = ["A", "C"];
        List<long> none = [];

        Assert.Equal([1, 3], await db.QueryAsync<int>($"select price from books where name in {names} order by price"));
        Assert.Equal([2], await db.QueryAsync<int>($"select price from books where name NOT IN ( {names} ) and price > {0}"));
        Assert.Equal(0, await db.QuerySingleAsync<int>($"select count(*) from books where id in {none}"));
        Assert.Equal(0, await db.QuerySingleAsync<int>($"select count(*) from books where (name in ({none}))"));
        Assert.Equal(3, await db.QuerySingleAsync<int>($"select count(*) from books where id not in {none}"));
        Assert.Equal(3, await db.QuerySingleAsync<int>($"select count(*) from books where (price in {Enumerable.Range(1, 2000)})"));
    }

    [Fact]
    public async Task A_list_that_is_endless_or_out_of_place_is_refused()
    {
        var db = await databases.LibraryAsync(SqlDialect.Sqlite);
        int[] ids = [1, 2];

        var endless = await Assert.ThrowsAsync<InvalidValueException>(() => db.ExecuteAsync($"delete from books where id in {Enumerable.Range(0, int.MaxValue)}"));
        var misplaced = await Assert.ThrowsAsync<ArgumentException>(() => db.ExecuteAsync($"delete from books where id = {ids}"));
        await Assert.ThrowsAsync<ArgumentException>(() => db.ExecuteAsync($"select min({ids})"));
        await Assert.ThrowsAsync<ArgumentException>(() => db.ExecuteAsync($"select {(object)new Uri("urn:x")}"));

        Assert.Contains("at most 10000", endless.Message);
        Assert.Contains("after 'in'", misplaced.Message);
    }

    [SkippableTheory, EachDatabase]
    public async Task Fragments_compose_and_a_null_one_writes_nothing(SqlDialect dialect)
    {
        var db = await databases.LibraryAsync(dialect);
        var rows = Sql.Join(Enumerable.Range(1, 3), i => $"({$"Book {i}"}, {i})");
        Sql dear = $"price > {1}";
        var absent = Sql.If(false, $"1 = 0");
        string noName = null;

        Assert.Equal(3, await db.ExecuteAsync($"insert into books (name, price) values {rows}"));
        var found = await db.QueryAsync<string>(
            $"select name from books where {Sql.If(true, dear) & absent} and ({noName} is null or name = {noName})"
            + $" and {dear} {absent} order by {Book.Columns.Price.Descending}");

        Assert.Equal(["Book 3", "Book 2"], found);
        Assert.Equal("price > ?", dear.ToString());
    }

    [SkippableTheory, EachDatabase]
    public async Task A_name_is_quoted_even_when_it_holds_quotes(SqlDialect dialect)
    {
        var db = await databases.LibraryAsync(dialect);
        var odd = Sql.Name("a\"b`c");

        Assert.Equal(5, await db.QuerySingleAsync<int>($"select {odd} from (select 5 as {odd}) as t"));
        Assert.Equal(0, await db.QuerySingleAsync<int>(Sql.Raw("select count(*) from books")));
    }

    [SkippableTheory, EachDatabase]
    public async Task Execute_counts_only_the_rows_of_its_own_statement(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("A", 1), ("B", 2))).Database;

        Assert.Equal(2, await db.ExecuteAsync($"update books set price = {2}"));
        Assert.Equal(0, await db.ExecuteAsync($"create table scratch (id integer)"));
        Assert.Equal(0, await db.ExecuteAsync($"drop table scratch"));
        Assert.Equal(0, await db.ExecuteAsync($"delete from books where price > {2}"));
    }

    [SkippableTheory, EachDatabase]
    public async Task Single_wants_exactly_one_row_and_first_takes_any_number(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("A", 1), ("B", 2))).Database;

        await Assert.ThrowsAsync<InvalidOperationException>(() => db.QuerySingleAsync<long>($"select id from books"));
        await Assert.ThrowsAsync<InvalidOperationException>(() => db.QuerySingleAsync<long>($"select id from authors"));
        Assert.Equal("B", await db.QueryFirstOrDefaultAsync<string>($"select name from books order by price desc"));
        Assert.Null(await db.QueryFirstOrDefaultAsync<Author>($"select * from authors"));
    }

    [Fact]
    public async Task The_log_gets_each_statement_and_none_of_its_values()
    {
        var log = new LogRecorder();
        using var source = new SqliteSource("Data Source=:memory:");
        using var db = new Database(source, log);

        await db.QuerySingleAsync<string>($"select {"hunter2"}");

        Assert.Equal(["Running select @p1"], log.Lines);
    }

    private sealed class LogRecorder : ILogger<Database>
    {
        public List<string> Lines { get; } = [];

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            Lines.Add(formatter(state, exception));
    }
}
