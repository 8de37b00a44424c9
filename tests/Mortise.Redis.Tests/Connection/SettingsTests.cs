namespace Mortise.Redis.Tests;

public class SettingsTests : RedisTest
{
    private static readonly StoredToken Token = new("a", DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch);

    [SkippableFact]
    public async Task Url_gives_the_user_password_and_database()
    {
        var redis = await RedisAsync();
        var admin = Keep(await StackExchange.Redis.ConnectionMultiplexer.ConnectAsync(redis.ConnectionString + ",allowAdmin=true"));
        await admin.GetDatabase().ExecuteAsync("ACL", "SETUSER", "shop", "on", ">p@ss:/word", "~*", "&*", "+@all");
        using var named = new RedisTokenStore($" redis://shop:p%40ss%3A%2Fword@127.0.0.1:{redis.Port}/3\n", timeout: Patient);
        using var plain = new RedisTokenStore($"redis://:{redis.Password}@127.0.0.1:{redis.Port}", timeout: Patient);

        await named.SetAsync("key", Token, TimeSpan.FromHours(1), default);

        Assert.True(await admin.GetDatabase(3).KeyExistsAsync("mortise:token:key"));
        Assert.Null(await plain.GetAsync("key", default));
    }

    [SkippableFact]
    public async Task Wrong_password_fails_with_advice_to_check_it_and_is_not_shown()
    {
        var redis = await RedisAsync();
        using var store = new RedisTokenStore($"127.0.0.1:{redis.Port},password=hunter2");

        var fault = (await Assert.ThrowsAsync<RedisUnavailableException>(() => store.GetAsync("private-key", default))).ToString();

        Assert.Contains("the address and password in the connection string", fault);
        Assert.All(["hunter2", "private-key"], secret => Assert.DoesNotContain(secret, fault));
    }

    // A store connects on first use, and these are never used.
    [Theory]
    [InlineData("password=hunter2")]
    [InlineData("127.0.0.1:1,hunter2=x")]
    [InlineData("http://:hunter2@127.0.0.1:1")]
    [InlineData("redis://:hunter2@127.0.0.1:1/first")]
    [InlineData("redis://:hunter2@127.0.0.1:1?ssl=true")]
    public void Unreadable_connection_string_is_refused_without_being_shown(string text)
    {
        var fault = Assert.Throws<ArgumentException>(() => new RedisTokenStore(text)).ToString();

        Assert.Contains("host:port", fault);
        Assert.DoesNotContain("hunter2", fault);
    }

    [SkippableFact]
    public async Task Mistake_in_the_settings_stops_the_start()
    {
        var redis = await RedisAsync();

        var fault = await Record.ExceptionAsync(() => NodeAsync(redis.ConnectionString, TimeSpan.FromDays(2)));

        Assert.Contains("Two seconds is 00:00:02", fault?.ToString());
    }
}
