using System.Text.Json;
using System.Text.Json.Serialization;
using Mortise.Client;

namespace Mortise.Redis;

/// <summary>
/// Lets several processes share each account's token and refresh it once. <see cref="RedisModule"/> provides one; make your own
/// where there is no web host. Its methods throw <see cref="RedisUnavailableException"/> while Redis is away.
/// </summary>
public sealed class RedisTokenStore : ITokenStore, IDisposable
{
    private readonly RedisConnection _redis;
    private readonly bool _ownsConnection;

    /// <summary>Makes a store with a connection of its own, which is opened on first use.</summary>
    /// <inheritdoc cref="RedisModule(string, string, TimeSpan?)" path="/param"/>
    public RedisTokenStore(string connectionString, string keyPrefix = "mortise:", TimeSpan? timeout = null)
        : this(new RedisConnection(connectionString, keyPrefix, timeout)) => _ownsConnection = true;

    internal RedisTokenStore(RedisConnection redis) => _redis = redis;

    /// <inheritdoc/>
    public async Task<StoredToken?> GetAsync(string key, CancellationToken cancellationToken)
    {
        var json = (byte[]?)await _redis.RunAsync(redis => redis.StringGetAsync(_redis.Key($"token:{key}")), cancellationToken).ConfigureAwait(false);
        try
        {
            return json is null ? null : JsonSerializer.Deserialize(json, TokenJson.Default.StoredToken);
        }
        catch (JsonException)
        {
            // This is a cache: the next refresh replaces an entry that can't be read.
            return null;
        }
    }

    /// <inheritdoc/>
    public Task SetAsync(string key, StoredToken token, TimeSpan lifetime, CancellationToken cancellationToken)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(token, TokenJson.Default.StoredToken);
        var expiry = TimeSpan.FromMilliseconds(Math.Clamp((long)lifetime.TotalMilliseconds, 1, (long)TimeSpan.FromDays(365).TotalMilliseconds));
        return _redis.RunAsync(redis => redis.StringSetAsync(_redis.Key($"token:{key}"), json, expiry), cancellationToken);
    }

    /// <inheritdoc/>
    public async Task<IAsyncDisposable> LockAsync(string key, CancellationToken cancellationToken) =>
        await RedisLock.TakeAsync(_redis, _redis.Key($"token-lock:{key}"), cancellationToken).ConfigureAwait(false);

    /// <summary>Closes the store's connection.</summary>
    public void Dispose()
    {
        if (_ownsConnection)
        {
            _redis.Dispose();
        }
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(StoredToken))]
internal sealed partial class TokenJson : JsonSerializerContext;
