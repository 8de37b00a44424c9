using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortise.Client;
using Mortise.Web;

namespace Mortise.Redis;

/// <summary>
/// Puts sessions, Data Protection keys and API tokens in Redis, so that any node can serve any request. In a host its
/// arguments come from the <c>Redis</c> section. With no connection string it leaves all three where they were.
/// </summary>
/// <param name="connectionString">Such as <c>host:6379,password=...</c> or <c>rediss://user:password@host:6380/0</c>.</param>
/// <param name="keyPrefix">The start of every key. Apps that share a Redis and should share nothing else need different ones.</param>
/// <param name="timeout">How long to wait for a connection or an answer. The default is 2 seconds.</param>
[Module]
[Needs<SiteModule>]
[Singleton<RedisKeyRing>]
public sealed partial class RedisModule(string connectionString = "", string keyPrefix = "mortise:", TimeSpan? timeout = null) : IProvider<IServiceCollection>
{
    private bool IsOn => !string.IsNullOrWhiteSpace(connectionString);

    void IProvider<IServiceCollection>.Provide(IServiceCollection consumer)
    {
        if (!IsOn)
        {
            return;
        }

        consumer.AddDataProtection();
        consumer.AddOptions<KeyManagementOptions>().PostConfigure<RedisKeyRing>((options, ring) => options.XmlRepository = ring);

        // By default keys are bound to the content root, and nodes needn't be installed in the same folder.
        consumer.AddOptions<DataProtectionOptions>().PostConfigure<IHostEnvironment>((options, host) =>
        {
            if (Path.TrimEndingDirectorySeparator(options.ApplicationDiscriminator ?? "") == Path.TrimEndingDirectorySeparator(host.ContentRootPath))
            {
                options.ApplicationDiscriminator = host.ApplicationName;
            }
        });
    }

    [Singleton]
    internal static ErrorMapping Unavailable() => ErrorMapping.For<RedisUnavailableException>(503);

    [Singleton]
    internal RedisConnection Connection() => new(connectionString, keyPrefix, timeout);

    [Extend]
    internal ISessionStore Sessions(ISessionStore previous, Lazy<RedisConnection> redis) => IsOn ? new RedisSessionStore(redis.Value) : previous;

    [Extend]
    internal ITokenStore Tokens(ITokenStore? previous, Lazy<RedisConnection> redis) => IsOn ? new RedisTokenStore(redis.Value) : previous ?? new MemoryTokenStore();

    // Building the connection checks the settings, so that a typing mistake stops the start. It needs no answer from Redis.
    [Run]
    internal void Check(Lazy<RedisConnection> redis, ILogger<RedisModule> logger)
    {
        if (IsOn)
        {
            _ = redis.Value;
            LogOn(logger, keyPrefix);
        }
        else
        {
            LogOff(logger);
        }
    }

    [LoggerMessage(1, LogLevel.Information, "Sessions, keys and API tokens are in Redis, under {KeyPrefix}")]
    private static partial void LogOn(ILogger logger, string keyPrefix);

    [LoggerMessage(2, LogLevel.Information, "Redis:ConnectionString is not set, so sessions, keys and API tokens stay on this node")]
    private static partial void LogOff(ILogger logger);
}
