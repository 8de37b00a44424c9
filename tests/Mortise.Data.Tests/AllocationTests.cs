using Microsoft.Data.Sqlite;

namespace Mortise.Data.Tests;

public sealed class AllocationTests
{
    [Fact]
    public async Task Reading_a_thousand_rows_allocates_no_more_than_plain_ado_net()
    {
        const string InMemory = "Data Source=:memory:";
        await using var app = new ContainerBuilder().Load(new SqliteModule(InMemory)).Build();
        await using var scope = app.CreateScope();
        var db = scope.Get<Database>();

        var mapped = await BytesAsync(() => db.QueryAsync<Counted>($"with recursive n(i) as (select 1 union all select i + 1 from n where i < 1000) select i as id, 'Book ' || i as name from n"));
        var byHand = await BytesAsync(async () =>
        {
            await using var connection = new SqliteConnection(InMemory);
            await connection.OpenAsync();
            await using var command = new SqliteCommand("with recursive n(i) as (select 1 union all select i + 1 from n where i < 1000) select i, 'Book ' || i from n", connection);
            await using var reader = await command.ExecuteReaderAsync();
            var rows = new List<Counted>();
            while (await reader.ReadAsync())
            {
                rows.Add(new(reader.GetInt64(0), reader.GetString(1)));
            }

            return rows;
        });

        Assert.InRange(mapped, 1000 * 32, byHand);
    }

    /// <summary>SQLite never waits, so all of a read happens on this thread.</summary>
    private static async Task<long> BytesAsync(Func<Task<List<Counted>>> read)
    {
        await read();
        var before = GC.GetAllocatedBytesForCurrentThread();
        var reading = read();
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(reading.IsCompleted);
        Assert.Equal(1000, (await reading).Count);
        return bytes;
    }

    public sealed record Counted(long Id, string Name);
}
