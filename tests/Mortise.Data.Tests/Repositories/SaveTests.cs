using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Repositories;

[Collection(nameof(Databases))]
public sealed class SaveTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task Saving_a_new_entity_inserts_it_and_sets_its_key(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("First", 1));
        var book = new Book { Name = "Emma", Price = 16.55m };

        Assert.Same(book, await books.SaveAsync(book));

        var found = await books.FindAsync(book.Id);
        Assert.Equal((book.Id, "Emma", 16.55m, null), (found.Id, found.Name, found.Price, found.AuthorId));
        Assert.Null(await books.FindAsync(book.Id + 1));
    }

    [SkippableTheory, EachDatabase]
    public async Task Saving_again_updates_that_row_alone_even_when_nothing_changed(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Other", 1));
        var book = await books.SaveAsync(new() { Name = "Emma", Price = 2 });

        book.Price = 3;
        await books.SaveAsync(book);
        await books.SaveAsync(book);

        Assert.Equal([1, 3], (await books.FindAllAsync()).Select(each => each.Price));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_positional_record_gets_its_key_and_equals_what_is_read(SqlDialect dialect)
    {
        var authors = new Repository<Author>(await databases.LibraryAsync(dialect));

        var author = await authors.SaveAsync(new(0, "Austen"));
        await authors.SaveAsync(author with { Name = "Jane Austen" });

        Assert.NotEqual(0, author.Id);
        Assert.Equal(new Author(author.Id, "Jane Austen"), await authors.FindAsync(author.Id));
    }

    [SkippableTheory, EachDatabase]
    public async Task An_entity_with_only_a_generated_key_can_be_saved_twice(SqlDialect dialect)
    {
        var tickets = new Repository<Ticket>(await databases.LibraryAsync(dialect));

        var first = await tickets.SaveAsync(await tickets.SaveAsync(new()));
        var second = await tickets.SaveAsync(new());

        Assert.Equal([first.Id, second.Id], (await tickets.FindAllAsync()).Select(ticket => ticket.Id));
    }

    [SkippableTheory, EachDatabase]
    public async Task An_empty_guid_key_is_generated_and_a_given_one_is_kept(SqlDialect dialect)
    {
        var samples = new Repository<Sample>(await databases.LibraryAsync(dialect));
        var given = Guid.NewGuid();

        var first = await samples.SaveAsync(new());
        await samples.SaveAsync(new() { Id = given });

        Assert.Equal(7, first.Id.Version);
        Assert.True(await samples.ExistsAsync(first.Id));
        Assert.True(await samples.ExistsAsync(given));
    }

    [SkippableTheory, EachDatabase]
    public async Task An_assigned_key_inserts_and_then_updates_but_insert_never_overwrites(SqlDialect dialect)
    {
        var settings = new Repository<Setting>(await databases.LibraryAsync(dialect));
        var setting = await settings.SaveAsync(new() { Name = "theme", Content = "dark" });

        setting.Content = "light";
        await settings.SaveAsync(setting);
        await Assert.ThrowsAsync<DuplicateKeyException>(() => settings.InsertAsync(new() { Name = "theme", Content = "blue" }));

        Assert.Equal("light", Assert.Single(await settings.FindAllAsync()).Content);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_link_saved_many_times_at_once_is_one_row_found_by_a_tuple(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Emma", 1));
        var (book, author) = ((await books.FindAllAsync())[0], await new Repository<Author>(books.Database).SaveAsync(new(0, "Austen")));
        var credits = new Repository<Credit>(books.Database);

        await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => credits.SaveAsync(new(book.Id, author.Id)))));

        Assert.Equal(1, await credits.CountAsync());
        Assert.Equal(new Credit(book.Id, author.Id), await credits.FindAsync((book.Id, author.Id)));
        await Assert.ThrowsAsync<MissingReferenceException>(() => credits.SaveAsync(new(book.Id, -1)));
        Assert.True(await credits.RemoveAsync((book.Id, author.Id)));
    }

    [SkippableTheory, EachDatabase]
    public async Task Generated_columns_are_read_back_after_each_save(SqlDialect dialect)
    {
        var accounts = new Repository<Account>(await databases.LibraryAsync(dialect));

        var account = await accounts.SaveAsync(new() { Balance = 4 });
        Assert.Equal(8, account.Doubled);
        Assert.InRange(account.OpenedAt, DateTimeOffset.UtcNow.AddMinutes(-10), DateTimeOffset.UtcNow.AddMinutes(10));

        account.Balance = 5;
        Assert.Equal(10, (await accounts.SaveAsync(account)).Doubled);
    }

    [SkippableTheory, EachDatabase]
    public async Task Removing_tells_whether_there_was_a_row(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("A", 1), ("B", 2), ("C", 3));
        var all = await books.FindAllAsync();

        Assert.True(await books.RemoveAsync(all[0]));
        Assert.False(await books.RemoveAsync(all[0]));
        Assert.True(await books.RemoveAsync(all[1].Id));
        Assert.False(await books.RemoveAsync(all[1].Id));

        Assert.Equal("C", Assert.Single(await books.FindAllAsync()).Name);
    }

    [SkippableTheory, EachDatabase]
    public async Task An_entity_that_was_read_or_attached_saves_and_removes_itself(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);
        var given = await CompilerServices.Entities.Attach(books.Database, new Book { Name = "Emma" }).SaveAsync();

        var read = await books.FindAsync(given.Id);
        read.Price = 9;
        await read.SaveAsync();
        Assert.Equal(9, (await books.FindAsync(given.Id)).Price);

        Assert.True(await read.RemoveAsync());
        Assert.Equal(0, await books.CountAsync());
    }

    [SkippableTheory, InlineData(SqlDialect.Postgres), InlineData(SqlDialect.MySql)]
    public async Task An_entity_read_from_one_database_is_new_to_another(SqlDialect dialect)
    {
        var (here, there) = (new Repository<Sample>(await databases.LibraryAsync(SqlDialect.Sqlite)),
            new Repository<Sample>(await databases.LibraryAsync(dialect)));
        var sample = await here.SaveAsync(new() { Text = "Copied" });

        await there.SaveAsync(sample);

        Assert.Equal(await here.FindAllAsync(), await there.FindAllAsync());
    }

    [Fact]
    public async Task An_entity_made_with_new_says_that_it_needs_a_repository()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => new Book { Name = "Emma" }.SaveAsync());

        Assert.Contains("Repository<Book>", error.Message);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_key_of_the_wrong_type_is_refused_and_never_coerced(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Emma", 1));
        var id = (await books.FindAllAsync())[0].Id;

        var error = await Assert.ThrowsAsync<ArgumentException>(() => books.FindAsync($"{id}abc"));

        Assert.Contains("Int64 Id", error.Message);
        Assert.NotNull(await books.FindAsync((int)id));
        await Assert.ThrowsAsync<ArgumentException>(() => new Repository<Credit>(books.Database).FindAsync(id));
    }
}
