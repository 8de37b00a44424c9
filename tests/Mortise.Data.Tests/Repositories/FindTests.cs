using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Repositories;

[Collection(nameof(Databases))]
public sealed class FindTests(Databases databases)
{
    private static readonly (string, decimal)[] Shelf = [("Emma", 10), ("Ödön 100%", 9.5m), ("a_b", 100), ("axb!", 9.5m)];

    [SkippableTheory, EachDatabase]
    public async Task Filters_compare_prices_as_numbers_and_combine(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, Shelf);
        var price = Book.Columns.Price;

        Assert.Equal("Ödön 100%|axb!", await NamesAsync(books, price.LessThan(10)));
        Assert.Equal("Emma|Ödön 100%|axb!", await NamesAsync(books, price.AtMost(10)));
        Assert.Equal("a_b", await NamesAsync(books, price.GreaterThan(10)));
        Assert.Equal("Emma", await NamesAsync(books, price.AtLeast(10) & price.IsNot(100)));
        Assert.Equal("Emma|a_b", await NamesAsync(books, !price.Is(9.50m)));
        Assert.Equal("axb!", await NamesAsync(books, (price.Is(10) | price.Is(9.5m)) & Book.Columns.Name.Is("axb!")));
        Assert.Equal("Ödön 100%|axb!", await NamesAsync(books, $"{price} * 2 < {19.5m}"));
    }

    [SkippableTheory, EachDatabase]
    public async Task Null_is_a_value_to_filters_as_it_is_in_csharp(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("None", 1));
        await books.SaveAsync(new() { Name = "Coded", SupplierCode = "x" });
        var code = Book.Columns.SupplierCode;

        Assert.Equal("None", await NamesAsync(books, code.Is(null)));
        Assert.Equal("Coded", await NamesAsync(books, code.IsNot(null)));
        Assert.Equal("None", await NamesAsync(books, code.IsNot("x")));
        Assert.Equal("None|Coded", await NamesAsync(books, code.In("x", null)));
        Assert.Equal("", await NamesAsync(books, code.In()));
        Assert.Equal("None", (await books.FindFirstAsync(null, code.Ascending)).Name);
        Assert.Equal("Coded", (await books.FindFirstAsync(null, code.Descending)).Name);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_search_ignores_case_and_takes_wildcards_as_text(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, Shelf);
        var name = Book.Columns.Name;

        Assert.Equal("Ödön 100%", await NamesAsync(books, name.Contains("öDÖN")));
        Assert.Equal("Ödön 100%", await NamesAsync(books, name.Contains("%")));
        Assert.Equal("a_b", await NamesAsync(books, name.Contains("a_")));
        Assert.Equal("axb!", await NamesAsync(books, name.Contains("!")));
        Assert.Equal("a_b|axb!", await NamesAsync(books, name.StartsWith("A")));
        Assert.Equal("", await NamesAsync(books, name.Contains("\\")));
        Assert.Equal("", await NamesAsync(books, name.Contains(new('書', 10_000))));
        Assert.Throws<InvalidValueException>(() => name.Contains(new('x', 10_001)));
        Assert.Throws<InvalidValueException>(() => name.Contains("\0"));
    }

    [SkippableTheory, EachDatabase]
    public async Task Count_and_exists_take_a_filter(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, Shelf);

        Assert.Equal(4, await books.CountAsync());
        Assert.Equal(2, await books.CountAsync(Book.Columns.Price.Is(9.5m)));
        Assert.True(await books.ExistsAsync($"name = {"Emma"}"));
        Assert.False(await books.ExistsAsync(Book.Columns.Name.Is("Nobody")));
        Assert.False(await books.ExistsAsync(-1));
    }

    [SkippableTheory, EachDatabase]
    public async Task Prices_sort_as_numbers_and_ties_fall_to_the_key(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, Shelf);

        Assert.Equal("Ödön 100%|axb!|Emma|a_b", await NamesAsync(books, null, Book.Columns.Price.Ascending));
        Assert.Equal("a_b|Emma|axb!|Ödön 100%", await NamesAsync(books, null, Sort<Book>.Parse("-price,-ID")));
        Assert.Equal([9.5m, 9.5m, 10, 100], await books.Database.QueryAsync<decimal>($"select price from books order by price"));
        Assert.Equal([100, 10], await books.StreamAsync(Book.Columns.Price.AtLeast(10), Book.Columns.Price.Descending).Select(book => book.Price).ToListAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Pages_of_tied_rows_hold_each_row_once(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, [.. Enumerable.Range(0, 23).Select(i => ($"Book {i}", (decimal)(i % 2)))]);
        var pages = new List<Page<Book>>();

        for (var number = 1; number <= 6; number++)
        {
            pages.Add(await books.FindPageAsync(number, 5, sort: Book.Columns.Price.Descending));
        }

        Assert.Equal([5, 5, 5, 5, 3, 0], pages.Select(page => page.Items.Count));
        Assert.All(pages, page => Assert.Equal((23, 5), (page.Total, page.PageCount)));
        Assert.Equal(
            (await books.FindAllAsync()).OrderByDescending(book => book.Price).Select(book => book.Id),
            pages.SelectMany(page => page.Items).Select(book => book.Id));
        Assert.Equal(11, (await books.FindPageAsync(int.MaxValue, int.MaxValue, Book.Columns.Price.Is(1))).Total);
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => books.FindPageAsync(0, 5));
    }

    [Theory]
    [InlineData("price; drop table books")]
    [InlineData("(select 1)")]
    [InlineData("price desc")]
    [InlineData("price,price")]
    [InlineData("price,")]
    [InlineData("--price")]
    [InlineData("-")]
    [InlineData("")]
    [InlineData(null)]
    [InlineData("supplierCode")]
    [InlineData("label")]
    public void Only_the_names_of_visible_columns_parse_as_an_order(string? text)
    {
        Assert.False(Sort<Book>.TryParse(text, null, out _));
        Assert.StartsWith("Sort by id, name, price, authorId:", Assert.Throws<FormatException>(() => Sort<Book>.Parse(text)).Message);
    }

    [Fact]
    public void An_order_is_written_as_a_client_would_send_it()
    {
        Assert.Equal("-price,authorId,name", Sort<Book>.Parse("-Price, author_id,+name").ToString());
        Assert.Equal("name,-price", Book.Columns.Name.Ascending.Then(Book.Columns.Price.Descending).Then(Book.Columns.Name.Descending).ToString());
    }

    private static async Task<string> NamesAsync(Repository<Book> books, Sql filter, Sort<Book> sort = null) =>
        string.Join('|', (await books.FindAllAsync(filter, sort)).Select(book => book.Name));
}
