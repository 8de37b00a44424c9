using System.Data.Common;
using System.Globalization;
using Mortise.Data.Tests.Library;
using Mortise.Testing.Servers;

namespace Mortise.Data.Tests.Faults;

[Collection(nameof(Databases))]
public sealed class FaultTests(Databases databases)
{
    [Fact]
    public async Task Sixty_four_sqlite_writers_in_two_nodes_never_find_the_database_locked()
    {
        var connection = await databases.CreateAsync(SqlDialect.Sqlite);
        await using var first = await Databases.StartLibraryAsync(SqlDialect.Sqlite, connection);
        await using var second = await Databases.StartLibraryAsync(SqlDialect.Sqlite, connection);
        var accounts = first.CreateScope().Get<Repository<Account>>();
        var id = (await accounts.SaveAsync(new())).Id;

        await Task.WhenAll(Enumerable.Range(0, 64).Select(writer => Task.Run(async () =>
        {
            await using var scope = (writer % 2 == 0 ? first : second).CreateScope();
            for (var round = 0; round < 4; round++)
            {
                await scope.Get<Repository<Book>>().SaveAsync(new() { Name = $"{writer}/{round}" });

                // Reading before writing, with a pause between, is what makes a deferred transaction fail.
                await scope.Get<Database>().TransactionAsync(async () =>
                {
                    var account = await scope.Get<Repository<Account>>().FindAsync(id);
                    await Task.Yield();
                    account.Balance++;
                    await account.SaveAsync();
                });
            }
        })));

        Assert.Equal(256, (await accounts.FindAsync(id)).Balance);
        Assert.Equal(256, await new Repository<Book>(accounts.Database).CountAsync());
    }

    [SkippableTheory, EachDatabase]
    public async Task Killing_the_app_under_write_load_loses_no_acknowledged_row_and_splits_no_transaction(SqlDialect dialect)
    {
        var connection = await databases.CreateAsync(dialect);
        await using var writer = Program.Start("write", dialect, connection);

        await writer.WaitUntilAsync(() => Task.FromResult(writer.Output.Count(letter => letter == '\n') >= 200));
        await writer.KillAsync();

        await using var container = await Databases.StartLibraryAsync(dialect, connection);
        var db = container.CreateScope().Get<Database>();
        var acknowledged = writer.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).ToHashSet();
        Assert.Subset((await db.QueryAsync<string>($"select name from books")).ToHashSet(), acknowledged);
        Assert.Equal(0, await db.QuerySingleAsync<int>($"select count(*) from authors where id not in (select author_id from books)"));
    }

    [SkippableTheory, InlineData(SqlDialect.Postgres), InlineData(SqlDialect.MySql)]
    public async Task A_restarted_server_gives_errors_while_it_is_down_and_then_serves_again(SqlDialect dialect)
    {
        await using DatabaseServer server = dialect == SqlDialect.Postgres ? await PostgresServer.StartAsync() : await MariaDbServer.StartAsync();
        await using var container = await Databases.StartLibraryAsync(dialect, await server.CreateDatabaseAsync());
        var books = container.CreateScope().Get<Repository<Book>>();
        await Task.WhenAll(Enumerable.Range(0, 8).Select(i => books.SaveAsync(new() { Name = $"Book {i}" })));

        await Assert.ThrowsAnyAsync<DbException>(() => books.Database.TransactionAsync(async () =>
        {
            await books.SaveAsync(new() { Name = "Cut off" });
            await server.StopAsync();
        }));
        await Assert.ThrowsAnyAsync<DbException>(() => books.CountAsync());
        await server.RestartAsync();

        Assert.All(await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => books.CountAsync())), count => Assert.Equal(8, count));
    }

    [SkippableTheory, EachDatabase]
    public async Task Streaming_a_million_rows_takes_constant_memory(SqlDialect dialect)
    {
        await using var reader = Program.Start("stream", dialect, await databases.CreateAsync(dialect));

        Assert.True(await reader.WaitForExitAsync() == 0, reader.Output);

        // Kept in memory, the rows would take more than 200 MB.
        var figures = Array.ConvertAll(reader.Output.Split(' '), figure => long.Parse(figure, CultureInfo.InvariantCulture));
        Assert.Equal(1_000_000, figures[0]);
        Assert.InRange(figures[1], long.MinValue, 1_000_000);
        Assert.InRange(figures[2], long.MinValue, 32_000_000);
    }
}
