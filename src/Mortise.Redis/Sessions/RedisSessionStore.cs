using Mortise.Web;
using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>
/// A session is a hash with a field for each key, so parallel writes of different keys don't meet. Each operation is one
/// script, so nothing can slip in between its check and its write, and no hash is ever left without an expiry.
/// </summary>
internal sealed class RedisSessionStore(RedisConnection redis) : ISessionStore
{
    private const string Load = """
        redis.call('PEXPIRE', KEYS[1], ARGV[1])
        return redis.call('HGETALL', KEYS[1])
        """;

    // The arguments are the lifetime, and then three for each change: the command, the field and the value.
    private const string Apply = """
        for i = 2, #ARGV, 3 do
          if ARGV[i] == 'set' then redis.call('HSET', KEYS[1], ARGV[i + 1], ARGV[i + 2]) else redis.call('HDEL', KEYS[1], ARGV[i + 1]) end
        end
        redis.call('PEXPIRE', KEYS[1], ARGV[1])
        return 1
        """;

    // A write that arrives after the log-out must not bring the session back.
    private const string ApplyIfAlive = "if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end\n" + Apply;

    private const string Take = """
        local value = redis.call('HGET', KEYS[1], ARGV[1])
        redis.call('HDEL', KEYS[1], ARGV[1])
        return value
        """;

    private const string Remove = """
        local values = redis.call('HGETALL', KEYS[1])
        redis.call('DEL', KEYS[1])
        return values
        """;

    public async ValueTask<IReadOnlyDictionary<string, byte[]>?> LoadAsync(string id, TimeSpan lifetime, CancellationToken cancellationToken) =>
        ToValues(await RunAsync(Load, id, [Milliseconds(lifetime)], cancellationToken).ConfigureAwait(false));

    public async ValueTask CreateAsync(string id, IReadOnlyDictionary<string, byte[]> values, TimeSpan lifetime, CancellationToken cancellationToken) =>
        await RunAsync(Apply, id, [Milliseconds(lifetime), .. values.SelectMany(pair => Change(pair.Key, pair.Value))], cancellationToken).ConfigureAwait(false);

    public async ValueTask<bool> UpdateAsync(string id, IReadOnlyDictionary<string, byte[]?> changes, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        RedisValue[] arguments = [Milliseconds(lifetime), .. changes.SelectMany(pair => Change(pair.Key, pair.Value))];
        return (bool)await RunAsync(ApplyIfAlive, id, arguments, cancellationToken).ConfigureAwait(false);
    }

    public async ValueTask<byte[]?> TakeAsync(string id, string key, CancellationToken cancellationToken) =>
        (byte[]?)await RunAsync(Take, id, [key], cancellationToken).ConfigureAwait(false);

    public async ValueTask<IReadOnlyDictionary<string, byte[]>?> RemoveAsync(string id, CancellationToken cancellationToken) =>
        ToValues(await RunAsync(Remove, id, [], cancellationToken).ConfigureAwait(false));

    private static long Milliseconds(TimeSpan lifetime) => (long)Math.Ceiling(lifetime.TotalMilliseconds);

    private static RedisValue[] Change(string key, byte[]? value) => value is null ? ["delete", key, ""] : ["set", key, value];

    private static Dictionary<string, byte[]>? ToValues(RedisResult pairs) =>
        pairs.Length == 0 ? null : ((RedisResult[])pairs!).Chunk(2).ToDictionary(pair => (string)pair[0]!, pair => (byte[])pair[1]!, StringComparer.Ordinal);

    private Task<RedisResult> RunAsync(string script, string id, RedisValue[] arguments, CancellationToken cancellationToken) =>
        redis.EvaluateAsync(script, redis.Key($"session:{id}"), arguments, cancellationToken);
}
