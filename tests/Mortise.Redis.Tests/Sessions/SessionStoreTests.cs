using System.Text.Json;
using Mortise.Web;
using StackExchange.Redis;
using Values = System.Collections.Generic.Dictionary<string, byte[]>;

namespace Mortise.Redis.Tests;

public class SessionStoreTests : RedisTest
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    [SkippableFact]
    public async Task Any_bytes_come_back_and_null_deletes_only_its_key()
    {
        var (store, _) = await StoreAsync();
        await store.CreateAsync("id", new Values { ["created"] = [1], ["gone"] = [2] }, Hour, default);

        Assert.True(await store.UpdateAsync("id", new Values { ["键 '\n"] = [0, 255, 0xC0], ["empty"] = [], ["gone"] = null }, Hour, default));

        var expected = new Values { ["created"] = [1], ["键 '\n"] = [0, 255, 0xC0], ["empty"] = [] };
        Assert.Equal(expected, await store.LoadAsync("id", Hour, default));
        Assert.Equal(expected, await store.RemoveAsync("id", default));
    }

    [SkippableFact]
    public async Task Nothing_brings_back_a_removed_session()
    {
        var (store, redis) = await StoreAsync();
        await store.CreateAsync("id", new Values { ["created"] = [1] }, Hour, default);
        await store.RemoveAsync("id", default);

        Assert.False(await store.UpdateAsync("id", new Values { ["late"] = [1] }, Hour, default));
        Assert.Null(await store.TakeAsync("id", "created", default));
        Assert.Null(await store.LoadAsync("id", Hour, default));
        Assert.Null(await store.RemoveAsync("id", default));
        Assert.False(await redis.KeyExistsAsync("mortise:session:id"));
    }

    [SkippableFact]
    public async Task Of_many_takers_one_gets_the_value()
    {
        var (store, _) = await StoreAsync();
        await store.CreateAsync("id", new Values { ["created"] = [1], ["flash"] = [7] }, Hour, default);

        var taken = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => store.TakeAsync("id", "flash", default).AsTask()));

        Assert.Equal([7], Assert.Single(taken, value => value is not null));
    }

    [SkippableFact]
    public async Task Creating_loading_and_updating_each_restart_the_expiry()
    {
        var (store, redis) = await StoreAsync();

        await store.CreateAsync("id", new Values { ["created"] = [1] }, Hour, default);
        Assert.Equal(1, await HoursLeftAsync());
        await store.LoadAsync("id", 2 * Hour, default);
        Assert.Equal(2, await HoursLeftAsync());
        await store.UpdateAsync("id", new Values(), 3 * Hour, default);
        Assert.Equal(3, await HoursLeftAsync());

        await store.LoadAsync("id", TimeSpan.FromMilliseconds(1), default);
        await EventuallyAsync(async () => !await redis.KeyExistsAsync("mortise:session:id"));

        async Task<double> HoursLeftAsync() => Math.Round((await redis.KeyTimeToLiveAsync("mortise:session:id")).Value.TotalHours);
    }

    [SkippableFact]
    public async Task Session_in_the_first_releases_format_is_read()
    {
        var (server, visitor) = (await RedisAsync(), new Visitor());
        var (node, redis) = (await NodeAsync(server.ConnectionString), await LookAsync(server));
        await visitor.GetAsync(node, "set/name/other");
        var key = Assert.Single(await KeysAsync(server, "mortise:session:*"));
        var fields = JsonSerializer.Deserialize<Dictionary<string, string>>(await File.ReadAllTextAsync("Fixtures/session.json"));

        await redis.KeyDeleteAsync(key);
        await redis.HashSetAsync(key, [.. fields.Select(pair => new HashEntry(pair.Key, pair.Value))]);

        Assert.Equal(["Ann", "Welcome back"], [await visitor.GetAsync(node, "get/name"), await visitor.GetAsync(node, "flash")]);
    }

    private async Task<(ISessionStore, IDatabase)> StoreAsync()
    {
        var redis = await RedisAsync();
        return ((await NodeAsync(redis.ConnectionString)).Get<ISessionStore>(), await LookAsync(redis));
    }
}
