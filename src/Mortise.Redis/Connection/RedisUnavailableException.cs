using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>Redis is down, silent or refusing commands. In a web app with <see cref="RedisModule"/> it is answered with 503.</summary>
public sealed class RedisUnavailableException : Exception
{
    internal RedisUnavailableException(Exception cause)
        : base($"Redis is unavailable. {Advice(cause)}{cause.Message}", cause)
    {
    }

    // After a refused password the library sometimes says only that there is no connection, or just times out.
    private static string Advice(Exception cause) =>
        cause is RedisServerException ? "" : "Check that it is running, and the address and password in the connection string. ";
}
