using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>A lock with a short lease that its holder keeps renewing, so a slow holder keeps it and a dead one soon loses it.</summary>
internal sealed class RedisLock : IAsyncDisposable
{
    private const string Renew = "return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('PEXPIRE', KEYS[1], ARGV[2])";
    private const string Release = "return redis.call('GET', KEYS[1]) == ARGV[1] and redis.call('DEL', KEYS[1])";

    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private readonly PeriodicTimer _renewals = new(Lease / 5);
    private readonly RedisConnection _redis;
    private readonly RedisKey _key;
    private readonly string _holder;

    private RedisLock(RedisConnection redis, RedisKey key, string holder)
    {
        _redis = redis;
        _key = key;
        _holder = holder;
        _ = KeepAsync();
    }

    public static async Task<RedisLock> TakeAsync(RedisConnection connection, RedisKey key, CancellationToken cancellationToken)
    {
        var holder = Guid.NewGuid().ToString("N");
        while (!await connection.RunAsync(redis => redis.LockTakeAsync(key, holder, Lease), cancellationToken).ConfigureAwait(false))
        {
            await Task.Delay(PollInterval, cancellationToken).ConfigureAwait(false);
        }

        return new RedisLock(connection, key, holder);
    }

    public async ValueTask DisposeAsync()
    {
        _renewals.Dispose();
        await TryAsync(Release).ConfigureAwait(false);
    }

    private async Task KeepAsync()
    {
        while (await _renewals.WaitForNextTickAsync().ConfigureAwait(false))
        {
            await TryAsync(Renew).ConfigureAwait(false);
        }
    }

    private async Task TryAsync(string script)
    {
        try
        {
            await _redis.EvaluateAsync(script, _key, [_holder, (long)Lease.TotalMilliseconds], CancellationToken.None).ConfigureAwait(false);
        }
        catch (Exception fault) when (fault is RedisUnavailableException or ObjectDisposedException)
        {
            // The lease runs out by itself. At worst two nodes fetch a token, which is better than failing one that has it.
        }
    }
}
