using Mortise.Data.Tests.Library;

namespace Mortise.Data.Tests.Queries;

[Collection(nameof(Databases))]
public sealed class TransactionTests(Databases databases)
{
    [SkippableTheory, EachDatabase]
    public async Task Every_repository_of_the_scope_joins_and_other_scopes_see_only_the_commit(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);
        var outside = new Repository<Book>(await databases.LibraryAsync(dialect, keepRows: true));

        var seen = await books.Database.TransactionAsync(async () =>
        {
            var author = await new Repository<Author>(books.Database).SaveAsync(new(0, "Austen"));
            await books.SaveAsync(new() { Name = "Emma", AuthorId = author.Id });
            return (await books.CountAsync(), await outside.CountAsync());
        });

        Assert.Equal((1, 0), seen);
        Assert.Equal(1, await outside.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Any_throw_rolls_back_the_rows_and_what_the_saves_set_on_the_entities(SqlDialect dialect)
    {
        var db = await databases.LibraryAsync(dialect);
        var accounts = new Repository<Account>(db);
        var (old, added) = (await accounts.SaveAsync(new()), new Account());

        await Assert.ThrowsAsync<TimeoutException>(() => db.TransactionAsync(async () =>
        {
            await accounts.SaveAsync(await accounts.SaveAsync(old));
            await db.TransactionAsync(() => accounts.SaveAsync(added));
            throw new TimeoutException();
        }));

        Assert.Equal((1, 0, 1), (old.Version, added.Id, await accounts.CountAsync()));
        await accounts.SaveAsync(old);
        await accounts.SaveAsync(added);
        Assert.Equal(2, await accounts.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task An_inner_transaction_rolls_back_alone(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Taken", 1));

        await books.Database.TransactionAsync(async () =>
        {
            await books.SaveAsync(new() { Name = "Before" });
            await Assert.ThrowsAsync<DuplicateKeyException>(() => books.Database.TransactionAsync(async () =>
            {
                await books.SaveAsync(new() { Name = "Inner" });
                await books.SaveAsync(new() { Name = "Taken" });
            }));
            await books.SaveAsync(new() { Name = "After" });
        });

        Assert.Equal(["Taken", "Before", "After"], (await books.FindAllAsync()).Select(book => book.Name));
    }

    [SkippableTheory, EachDatabase]
    public async Task A_swallowed_failure_never_passes_for_a_commit(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("Taken", 1));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => books.Database.TransactionAsync(async () =>
        {
            await books.SaveAsync(new() { Name = "Before" });
            await Assert.ThrowsAsync<DuplicateKeyException>(() => books.SaveAsync(new() { Name = "Taken" }));
        }));

        Assert.IsType<DuplicateKeyException>(error.InnerException);
        Assert.Equal(1, await books.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Cancelling_rolls_back(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);
        using var stop = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => books.Database.TransactionAsync(
            async () =>
            {
                await books.SaveAsync(new() { Name = "Emma" });
                await stop.CancelAsync();
            },
            stop.Token));

        Assert.Equal(0, await books.CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Two_transactions_of_one_scope_at_once_stay_apart(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect);

        await Task.WhenAll(Enumerable.Range(0, 6).Select(i => Record.ExceptionAsync(() => books.Database.TransactionAsync(async () =>
        {
            await books.SaveAsync(new() { Name = $"Book {i}", Price = i });
            await Task.Yield();
            ArgumentOutOfRangeException.ThrowIfZero(i % 2);
        }))));

        Assert.Equal([1, 3, 5], (await books.FindAllAsync()).Select(book => book.Price).Order());
    }

    [SkippableTheory, EachDatabase]
    public async Task A_statement_inside_a_stream_runs_outside_a_transaction_and_is_explained_inside_one(SqlDialect dialect)
    {
        var books = await databases.BooksAsync(dialect, ("A", 1), ("B", 2));

        await RaiseAllAsync();
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => books.Database.TransactionAsync(RaiseAllAsync));

        Assert.Contains("A stream is still reading", error.Message);
        Assert.Equal([2, 3], (await books.FindAllAsync()).Select(book => book.Price));

        async Task RaiseAllAsync()
        {
            await foreach (var book in books.StreamAsync())
            {
                book.Price++;
                await book.SaveAsync();
            }
        }
    }

    [SkippableTheory, InlineData(SqlDialect.Sqlite), InlineData(SqlDialect.Postgres)]
    public async Task A_check_that_waits_for_the_commit_gives_the_same_exception(SqlDialect dialect)
    {
        await using var container = await Databases.StartLibraryAsync(dialect, await databases.CreateAsync(dialect));
        var db = container.CreateScope().Get<Database>();
        await db.ExecuteAsync($"create table late (book_id bigint references books (id) deferrable initially deferred)");

        await Assert.ThrowsAsync<MissingReferenceException>(() => db.TransactionAsync(() => db.ExecuteAsync($"insert into late values ({1})")));
        await Assert.ThrowsAsync<MissingReferenceException>(() => db.QueryFirstOrDefaultAsync<long>($"insert into late values ({1}) returning book_id"));
        await Assert.ThrowsAsync<MissingReferenceException>(() => db.ExecuteAsync($"insert into late values ({1}) returning book_id"));

        Assert.Equal(0, await db.QuerySingleAsync<long>($"select count(*) from late"));
    }
}
