using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Queries;

[Collection(nameof(Databases))]
public sealed class MappingTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task Columns_find_their_members_in_any_order_and_spelling(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("Emma", 2.5m))).Database;

        var book = await db.QuerySingleAsync<Book>($"select 1 as extra, supplier_code, price, author_id as AuthorID, NAME, id from books");

        Assert.Equal(("Emma", 2.5m), (book.Name, book.Price));
    }

    [SkippableTheory, EachDatabase]
    public async Task Rows_become_records_tuples_and_scalars(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("A", 2.5m), ("B", 0.1m))).Database;

        Assert.Equal(new Totals(2, 2.6m, "none"), await db.QuerySingleAsync<Totals>($"select count(*) as book_count, sum(price) as total from books"));
        Assert.Equal([("A", null), ("B", null)], await db.QueryAsync<(string Name, long? Author)>($"select name, author_id from books order by id"));
        Assert.Null(await db.QuerySingleAsync<decimal?>($"select max(price) from books where price > {9}"));
        Assert.Equal(Genre.Crime, await db.QuerySingleAsync<Genre>($"select {Genre.Crime}"));
        Assert.True(await db.QuerySingleAsync<bool>($"select count(*) > 1 from books"));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_nested_record_is_filled_by_prefix_and_is_null_when_the_join_found_nothing(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Beowulf", 1));
        var author = await new Repository<Author>(books.Database).SaveAsync(new(0, "Austen"));
        await books.SaveAsync(new() { Name = "Emma", AuthorId = author.Id });

        var rows = await books.Database.QueryAsync<Listing>(
            $"select b.name, a.id as author_id, a.name as author_name from books b left join authors a on a.id = b.author_id order by b.id");

        Assert.Equal([new("Beowulf", null), new("Emma", author)], rows);
    }

    [SkippableTheory]
    [MemberData(nameof(Misfits))]
    public async Task A_column_that_does_not_fit_is_an_error_that_names_it_and_its_member(SqlDialect dialect, string column, string value, string problem)
    {
        var db = await databases.LibraryAsync(dialect);

        var error = await Assert.ThrowsAsync<ColumnMismatchException>(() => db.QueryAsync<Strict>(Sql.Raw($"select {value} as {column}")));

        Assert.StartsWith($"Column '{column}' ", error.Message);
        Assert.Contains("Strict." + column.Replace("_", "", StringComparison.Ordinal), error.Message, StringComparison.OrdinalIgnoreCase);
        Assert.Contains(problem, error.Message);
        Assert.DoesNotContain("hunter2", error.ToString());
    }

    public static TheoryData<SqlDialect, string, string, string> Misfits()
    {
        (string, string, string)[] cases =
        [
            ("whole", "'hunter2'", "doesn't fit"), ("whole", "1.5", "doesn't fit"), ("whole", "3000000000", "out of the range"), ("whole", "null", "is null"),
            ("words", "null", "is null"), ("words", "12", "doesn't fit"), ("price", "'46,53'", "doesn't fit"), ("flag", "2", "out of the range"),
            ("genre", "3", "out of the range"), ("token", "'hunter2'", "doesn't fit"), ("seen_at", "'01/02/2024'", "doesn't fit"),
            ("born", "'2024-01-02 03:04:05'", "doesn't fit"),
        ];
        var data = new TheoryData<SqlDialect, string, string, string>();
        foreach (var (dialect, (column, value, problem)) in Enum.GetValues<SqlDialect>().SelectMany(dialect => cases.Select(each => (dialect, each))))
        {
            data.Add(dialect, column, value, problem);
        }

        return data;
    }

    [SkippableTheory, EachDatabase]
    public async Task A_missing_doubled_or_surplus_column_is_an_error(SqlDialect dialect)
    {
        var db = (await databases.BooksAsync(dialect, ("Emma", 1))).Database;

        var missing = await Assert.ThrowsAsync<ColumnMismatchException>(() => db.QueryAsync<Book>($"select id, name from books"));
        var doubled = await Assert.ThrowsAsync<ColumnMismatchException>(() =>
            db.QueryAsync<Book>($"select * from books b left join authors a on a.id = b.author_id"));
        var surplus = await Assert.ThrowsAsync<ColumnMismatchException>(() => db.QueryAsync<long>($"select id, name from books"));

        Assert.Equal("The query gives no column 'price' for Book.Price. Its columns are: id, name.", missing.Message);
        Assert.Contains("two columns named 'id' for Book.Id", doubled.Message);
        Assert.Contains("2 columns (id, name)", surplus.Message);
    }

    [Fact]
    public async Task A_type_that_no_query_names_is_explained()
    {
        var db = await databases.LibraryAsync(SqlDialect.Sqlite);

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => ReadAsync<Version>());

        Assert.Contains("No row mapping was generated for Version", error.Message);

        Task<List<T>> ReadAsync<T>() => db.QueryAsync<T>($"select 1");
    }

    internal sealed record Totals(int BookCount, decimal Total, string Note = "none");

    internal sealed record Listing(string Name, Author? Author);

    internal sealed record Strict(
        int Whole = 0, string Words = "", decimal Price = 0, bool Flag = false, Genre Genre = default,
        Guid Token = default, DateTime SeenAt = default, DateOnly Born = default);
}
