using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>
/// Keeps Data Protection's keys in a Redis set. A node reads its ring about once a day, so nodes that come to hold different
/// rings refuse each other's cookies for hours. That is prevented where it would happen: on an empty ring, and after data loss.
/// </summary>
internal sealed class RedisKeyRing : IXmlRepository
{
    private const string Merge = """
        for i = 1, #ARGV do redis.call('SADD', KEYS[1], ARGV[i]) end
        return redis.call('SMEMBERS', KEYS[1])
        """;

    private const string AddIfFirst = """
        if redis.call('EXISTS', KEYS[1]) == 0 then redis.call('SADD', KEYS[1], ARGV[1]) end
        return redis.call('SMEMBERS', KEYS[1])
        """;

    private readonly RedisConnection _redis;

    // Null until the first read.
    private volatile RedisValue[]? _known;

    public RedisKeyRing(RedisConnection redis)
    {
        _redis = redis;
        redis.Reconnected += () => _ = RestoreAsync();
    }

    // Data Protection's seam is synchronous. The wait is bounded by the connection's time-out.
    public IReadOnlyCollection<XElement> GetAllElements() =>
        [.. RunAsync(Merge, _known ?? []).GetAwaiter().GetResult().Select(xml => XElement.Parse(xml.ToString()))];

    // Nodes that start together each find no key and make one. Only the first is kept; Data Protection reads the ring again and uses it.
    public void StoreElement(XElement element, string friendlyName)
    {
        var known = _known;
        var isFirstKey = known is [] && element.Name == "key";
        RunAsync(isFirstKey ? AddIfFirst : Merge, [element.ToString(SaveOptions.DisableFormatting), .. known ?? []]).GetAwaiter().GetResult();
    }

    private async Task<RedisValue[]> RunAsync(string script, RedisValue[] elements) =>
        _known = (RedisValue[])(await _redis.EvaluateAsync(script, _redis.Key("keys"), elements, CancellationToken.None).ConfigureAwait(false))!;

    private async Task RestoreAsync()
    {
        // The connection may be up a moment before commands are let through again.
        for (var attempt = 0; attempt < 20 && _known is { Length: > 0 } known; attempt++)
        {
            try
            {
                await RunAsync(Merge, known).ConfigureAwait(false);
                return;
            }
            catch (Exception fault) when (fault is RedisUnavailableException or ObjectDisposedException)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(100)).ConfigureAwait(false);
            }
        }
    }
}
