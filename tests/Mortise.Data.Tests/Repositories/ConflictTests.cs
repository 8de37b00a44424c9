using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Repositories;

[Collection(nameof(Databases))]
public sealed class ConflictTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task A_taken_unique_value_is_a_duplicate_key_whose_message_keeps_the_value_out(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Secret", 1));
        var other = await books.SaveAsync(new() { Name = "Other" });
        var twin = new Book { Name = "Secret" };

        var error = await Assert.ThrowsAsync<DuplicateKeyException>(() => books.SaveAsync(twin));
        await Assert.ThrowsAsync<DuplicateKeyException>(() => books.Database.ExecuteAsync($"update books set name = {"Secret"} where id = {other.Id}"));

        Assert.Contains("name", error.Message);
        Assert.DoesNotContain("Secret", error.Message);
        Assert.Equal(0, twin.Id);
    }

    [SkippableTheory, EachDatabase]
    public async Task Of_racing_inserts_one_wins_and_the_rest_are_duplicates(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);

        var errors = await Task.WhenAll(Enumerable.Range(0, 12)
            .Select(_ => Task.Run(() => Record.ExceptionAsync(() => books.SaveAsync(new() { Name = "Emma" })))));

        Assert.Single(errors, error => error is null);
        Assert.Equal(11, errors.Count(error => error is DuplicateKeyException));
    }

    [SkippableTheory, EachDatabase]
    public async Task Naming_no_row_and_removing_a_named_row_are_missing_references(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);
        var authors = new Repository<Author>(books.Database);
        var (named, credited) = (await authors.SaveAsync(new(0, "Austen")), await authors.SaveAsync(new(0, "Eliot")));
        var book = await books.SaveAsync(new() { Name = "Emma", AuthorId = named.Id });
        await new Repository<Credit>(books.Database).SaveAsync(new(book.Id, credited.Id));

        await Assert.ThrowsAsync<MissingReferenceException>(() => books.SaveAsync(new() { Name = "Orphan", AuthorId = -1 }));
        await Assert.ThrowsAsync<MissingReferenceException>(() => authors.RemoveAsync(named));
        await Assert.ThrowsAsync<MissingReferenceException>(() => authors.RemoveAsync(credited));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_stale_version_can_neither_save_nor_remove(SqlDialect dialect)
    {
        var accounts = new Repository<Account>(await databases.LibraryAsync(dialect));
        var fresh = await accounts.SaveAsync(new() { Balance = 1 });
        var stale = await accounts.FindAsync(fresh.Id);

        (fresh.Balance, stale.Balance) = (2, 3);
        await accounts.SaveAsync(fresh);

        await Assert.ThrowsAsync<LostUpdateException>(() => accounts.SaveAsync(stale));
        await Assert.ThrowsAsync<LostUpdateException>(() => accounts.RemoveAsync(stale));
        Assert.Equal((2, 1), (fresh.Version, stale.Version));
        Assert.Equal(2, (await accounts.FindAsync(fresh.Id)).Balance);
    }

    [SkippableTheory, EachDatabase]
    public async Task A_guid_version_guards_an_assigned_key_from_a_blind_save(SqlDialect dialect)
    {
        var settings = new Repository<Setting>(await databases.LibraryAsync(dialect));
        await settings.SaveAsync(new() { Name = "theme", Content = "dark" });

        await Assert.ThrowsAsync<LostUpdateException>(() => settings.SaveAsync(new() { Name = "theme", Content = "blue" }));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_removed_row_is_not_brought_back_by_a_save(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);
        var samples = new Repository<Sample>(books.Database);
        var (book, sample) = (await books.SaveAsync(new() { Name = "Emma" }), await samples.SaveAsync(new()));
        await books.RemoveAsync(book.Id);
        await samples.RemoveAsync(sample.Id);

        await Assert.ThrowsAsync<LostUpdateException>(() => books.SaveAsync(book));
        await Assert.ThrowsAsync<LostUpdateException>(() => samples.SaveAsync(sample));
    }

    [SkippableTheory, EachDatabase]
    public async Task Writers_that_retry_after_a_lost_update_lose_nothing(SqlDialect dialect)
    {
        var accounts = new Repository<Account>(await databases.LibraryAsync(dialect));
        var id = (await accounts.SaveAsync(new())).Id;

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Task.Run(async () =>
        {
            while (await Record.ExceptionAsync(DepositAsync) is { } error)
            {
                Assert.IsType<LostUpdateException>(error);
            }
        })));

        Assert.Equal(10, (await accounts.FindAsync(id)).Balance);

        async Task DepositAsync()
        {
            var account = await accounts.FindAsync(id);
            account.Balance++;
            await account.SaveAsync();
        }
    }

    [SkippableTheory, InlineData(SqlDialect.Postgres), InlineData(SqlDialect.MySql)]
    public async Task The_loser_of_a_deadlock_gets_a_lost_update(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("A", 1), ("B", 1));
        var ids = (await books.FindAllAsync()).ConvertAll(book => book.Id);
        TaskCompletionSource[] locked = [new(), new()];

        var errors = await Task.WhenAll(Enumerable.Range(0, 2).Select(side => Record.ExceptionAsync(() => books.Database.TransactionAsync(async () =>
        {
            await books.Database.ExecuteAsync($"update books set price = price + 1 where id = {ids[side]}");
            locked[side].SetResult();
            await locked[1 - side].Task;
            await books.Database.ExecuteAsync($"update books set price = price + 1 where id = {ids[1 - side]}");
        }))));

        Assert.IsType<LostUpdateException>(Assert.Single(errors, error => error is not null));
        Assert.Equal([2, 2], (await books.FindAllAsync()).Select(book => book.Price));
    }

    [SkippableTheory, InlineData(SqlDialect.Postgres), InlineData(SqlDialect.MySql)]
    public async Task A_value_beyond_its_column_is_an_invalid_value(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);

        await Assert.ThrowsAsync<InvalidValueException>(() => books.SaveAsync(new() { Name = new('x', 101) }));
        await Assert.ThrowsAsync<InvalidValueException>(() => books.SaveAsync(new() { Name = "Dear", Price = 1e12m }));
    }
}
