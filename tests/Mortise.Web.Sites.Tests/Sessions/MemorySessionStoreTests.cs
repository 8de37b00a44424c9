namespace Sites.Tests.Sessions;

public class MemorySessionStoreTests
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    private readonly MemorySessionStore _store = new(limit: 35_000, TimeProvider.System);

    [Fact]
    public async Task Past_its_limit_the_store_drops_the_sessions_idle_longest()
    {
        await Create("a", 10_000);
        await Create("b", 10_000);
        await Create("c", 10_000);
        await Has("a");
        await Create("d", 10_000);

        Assert.Equal((true, false, true, true), (await Has("a"), await Has("b"), await Has("c"), await Has("d")));
    }

    [Fact]
    public async Task A_session_that_cannot_fit_is_refused_and_nothing_is_lost()
    {
        await Create("a", 10);

        await Assert.ThrowsAsync<InvalidOperationException>(async () => await _store.UpdateAsync("a", Values(40_000), Hour, default));

        Assert.Equal(10, (await _store.LoadAsync("a", Hour, default))["v"].Length);
    }

    [Fact]
    public async Task Room_that_is_given_up_can_be_used_again()
    {
        await Create("kept", 10_000);
        for (var i = 0; i < 20; i++)
        {
            await Create("passing", 10_000);
            await _store.UpdateAsync("passing", Values(20_000), Hour, default);
            await _store.RemoveAsync("passing", default);
        }

        Assert.True(await Has("kept"));
    }

    private static Dictionary<string, byte[]> Values(int size) => new() { ["v"] = new byte[size] };

    private ValueTask Create(string id, int size) => _store.CreateAsync(id, Values(size), Hour, default);

    private async Task<bool> Has(string id) => await _store.LoadAsync(id, Hour, default) is not null;
}
