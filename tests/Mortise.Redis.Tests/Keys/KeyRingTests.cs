using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;

namespace Mortise.Redis.Tests;

public class KeyRingTests : RedisTest
{
    [SkippableFact]
    public async Task Nodes_that_start_together_agree_on_one_key()
    {
        var redis = await RedisAsync();

        var nodes = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Node.StartAsync(
            new() { ["ConnectionString"] = redis.ConnectionString, ["Timeout"] = $"{Patient}" }))));
        var protectors = nodes.Select(node => Keep(node).Get<IDataProtectionProvider>().CreateProtector("test")).ToList();

        Assert.All(protectors, protector => Assert.Equal("text", protectors[0].Unprotect(protector.Protect("text"))));
        Assert.Equal(1, await (await LookAsync(redis)).SetLengthAsync("mortise:keys"));
    }

    [SkippableFact]
    public async Task Later_keys_and_revocations_reach_the_other_nodes()
    {
        var redis = await RedisAsync();
        var (one, other) = (await NodeAsync(redis.ConnectionString), await NodeAsync(redis.ConnectionString));

        var key = one.Get<IKeyManager>().CreateNewKey(DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(90));
        one.Get<IKeyManager>().RevokeKey(key.KeyId);

        Assert.Equal([false, true], other.Get<IKeyManager>().GetAllKeys().Select(each => each.IsRevoked).Order());
    }

    [SkippableFact]
    public async Task Running_node_puts_the_keys_back_when_redis_returns_empty()
    {
        var redis = await RedisAsync();
        var text = (await NodeAsync(redis.ConnectionString)).Get<IDataProtectionProvider>().CreateProtector("test").Protect("text");

        await redis.RestartAsync(keepData: false);
        var look = await LookAsync(redis);
        await EventuallyAsync(() => look.KeyExistsAsync("mortise:keys"));

        Assert.Equal("text", (await NodeAsync(redis.ConnectionString)).Get<IDataProtectionProvider>().CreateProtector("test").Unprotect(text));
    }
}
