using System.Security.Cryptography;
using System.Text;

namespace Mortise.Redis.Tests;

public class TokenStoreTests : RedisTest
{
    private const string LockKey = "mortise:token-lock:key";

    [SkippableFact]
    public async Task Token_in_the_first_releases_format_is_read_and_written()
    {
        var (redis, api, clock) = (await RedisAsync(), Keep(new FakeApi()), new TestClock());
        var (look, fixture) = (await LookAsync(redis), (await File.ReadAllTextAsync("Fixtures/token.json")).TrimEnd());
        string[] identity = [api.Address.AbsoluteUri.TrimEnd('/'), "oauth", $"{api.Address}token", "shop", "shop-secret", ""];
        var hashed = Encoding.UTF8.GetBytes(string.Concat(identity.Select(part => $"{part.Length}:{part}")));
        var key = "mortise:token:" + Convert.ToHexStringLower(SHA256.HashData(hashed));
        using var store = new RedisTokenStore(redis.ConnectionString, timeout: Patient);

        await look.StringSetAsync(key, fixture);
        Assert.Equal("stored-token", await FirstTokenAsync());

        await look.StringSetAsync(key, "{}");
        Assert.Equal("token-1", await FirstTokenAsync());
        Assert.Equal(fixture.Replace("stored-token", "token-1"), await look.StringGetAsync(key));
        Assert.InRange((await look.KeyTimeToLiveAsync(key)).Value.TotalSeconds, 3400, 3600);
        Assert.Equal([key], await KeysAsync(redis));

        ValueTask<string> FirstTokenAsync() =>
            Keep(new ApiApplication(new() { BaseAddress = api.Address }, api.Credentials(), ApiParts.Of(store), ApiParts.Of(clock))).Tokens.GetAsync();
    }

    [SkippableFact]
    public async Task Holder_renews_its_lease_and_the_next_waits_for_the_release()
    {
        var redis = await RedisAsync();
        var look = await LookAsync(redis);
        using var store = new RedisTokenStore(redis.ConnectionString, timeout: Patient);
        var held = await store.LockAsync("key", default);
        var next = store.LockAsync("key", default);

        await look.KeyPersistAsync(LockKey);
        await EventuallyAsync(async () => await look.KeyTimeToLiveAsync(LockKey) is not null);
        Assert.False(next.IsCompleted);

        await held.DisposeAsync();
        await (await next).DisposeAsync();
        Assert.False(await look.KeyExistsAsync(LockKey));
    }

    [SkippableFact]
    public async Task Holder_that_lost_its_lease_does_not_release_the_next_holders()
    {
        var redis = await RedisAsync();
        var look = await LookAsync(redis);
        using var store = new RedisTokenStore(redis.ConnectionString, timeout: Patient);
        var held = await store.LockAsync("key", default);

        await look.StringSetAsync(LockKey, "another");
        await held.DisposeAsync();

        Assert.Equal("another", await look.StringGetAsync(LockKey));
    }
}
