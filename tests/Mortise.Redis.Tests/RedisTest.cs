using System.Diagnostics;
using System.Runtime.CompilerServices;
using StackExchange.Redis;

namespace Mortise.Redis.Tests;

/// <summary>Starts what a test needs, and stops it all in reverse order.</summary>
public abstract class RedisTest : IAsyncLifetime
{
    private readonly Stack<Func<ValueTask>> _stops = [];

    /// <summary>A time-out that a loaded machine won't reach, for tests in which Redis doesn't hang.</summary>
    protected static TimeSpan Patient { get; } = TimeSpan.FromSeconds(30);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        while (_stops.TryPop(out var stop))
        {
            await stop();
        }
    }

    [ModuleInitializer]
    internal static void SetUp()
    {
        LoopbackOnly.Enforce();

        // Servers, nodes and tests share this process, and Data Protection blocks threads while it reads its keys.
        ThreadPool.SetMinThreads(32, 32);
    }

    protected static async Task EventuallyAsync(Func<Task<bool>> condition)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Task.Delay(50))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromSeconds(60), "It did not happen within a minute.");
        }
    }

    protected T Keep<T>(T thing)
        where T : IAsyncDisposable
    {
        _stops.Push(thing.DisposeAsync);
        return thing;
    }

    protected async Task<RedisServer> RedisAsync(bool needsPassword = true) => Keep(await RedisServer.StartAsync(needsPassword));

    /// <summary>A connection of the test's own, to see what is stored.</summary>
    protected async Task<IDatabase> LookAsync(RedisServer redis) => Keep(await ConnectionMultiplexer.ConnectAsync(redis.ConnectionString)).GetDatabase();

    protected async Task<string[]> KeysAsync(RedisServer redis, string pattern = "*") => (string[])await (await LookAsync(redis)).ExecuteAsync("KEYS", pattern);

    protected async Task<Node> NodeAsync(string connectionString, TimeSpan? timeout = null, string prefix = "mortise:") =>
        Keep(await Node.StartAsync(new() { ["ConnectionString"] = connectionString, ["Timeout"] = $"{timeout ?? Patient}", ["KeyPrefix"] = prefix }));
}
