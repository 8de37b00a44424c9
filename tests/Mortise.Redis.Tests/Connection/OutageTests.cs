namespace Mortise.Redis.Tests;

public class OutageTests : RedisTest
{
    private static readonly TimeSpan Short = TimeSpan.FromMilliseconds(500);
    private readonly Visitor _visitor = new();

    [SkippableTheory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task What_needs_redis_gives_503_the_rest_works_and_all_recovers(bool hangs, bool atStart)
    {
        var redis = await RedisAsync();
        var first = await NodeAsync(redis.ConnectionString);
        await _visitor.GetAsync(first, "set/user/ann");
        var token = await _visitor.GetAsync(first, "form");
        var node = atStart ? null : await NodeAsync(redis.ConnectionString, Short);
        await EventuallyAsync(async () => atStart || await _visitor.GetAsync(node, "get/user") == "ann");

        await (hangs ? redis.FreezeAsync() : redis.StopAsync());
        node ??= await NodeAsync(redis.ConnectionString, Short);

        Assert.Equal("503", await _visitor.GetAsync(node, "get/user"));
        Assert.Equal("503", await _visitor.GetAsync(node, "end"));
        Assert.Equal("503", await new Visitor().GetAsync(node, "set/user/bob"));
        Assert.Equal("503", await _visitor.PostAsync(node, "form", token));
        Assert.Equal("503", await _visitor.GetAsync(node, "token"));
        Assert.Equal("open", await _visitor.GetAsync(node, "open"));

        await (hangs ? redis.ResumeAsync() : redis.RestartAsync());
        await EventuallyAsync(async () => await _visitor.GetAsync(node, "get/user") == "ann");
        await EventuallyAsync(async () => await _visitor.PostAsync(node, "form", token) == "sent");
        await EventuallyAsync(async () => await _visitor.GetAsync(node, "token") == "token-1");
    }

    [SkippableFact]
    public async Task After_one_time_out_commands_fail_without_waiting()
    {
        var redis = await RedisAsync();
        using var store = new RedisTokenStore(redis.ConnectionString, timeout: Short);
        await EventuallyAsync(async () => await Record.ExceptionAsync(() => store.GetAsync("key", default)) is null);
        await redis.FreezeAsync();

        await Assert.ThrowsAsync<RedisUnavailableException>(() => store.GetAsync("key", default));

        Assert.IsType<RedisUnavailableException>(store.GetAsync("key", default).Exception?.InnerException);
    }

    [SkippableFact]
    public async Task Token_that_a_node_holds_still_works_while_redis_is_down()
    {
        var redis = await RedisAsync();
        var node = await NodeAsync(redis.ConnectionString);
        await _visitor.GetAsync(node, "token");

        await redis.StopAsync();

        Assert.Equal("token-1", await _visitor.GetAsync(node, "token"));
    }

    [SkippableFact]
    public async Task Full_redis_fails_a_write_with_503_and_still_serves_reads()
    {
        var redis = await RedisAsync();
        var node = await NodeAsync(redis.ConnectionString);
        await _visitor.GetAsync(node, "set/user/ann");
        var admin = Keep(await StackExchange.Redis.ConnectionMultiplexer.ConnectAsync(redis.ConnectionString + ",allowAdmin=true"));

        await admin.GetServers()[0].ConfigSetAsync("maxmemory", "1");

        Assert.Equal(["503", "ann"], [await _visitor.GetAsync(node, "set/user/bob"), await _visitor.GetAsync(node, "get/user")]);
    }
}
