using System.Globalization;
using StackExchange.Redis;

namespace Mortise.Redis;

/// <summary>Reads a connection string in StackExchange.Redis's form, or as the <c>redis://</c> URL that hosting services give.</summary>
internal static class RedisAddress
{
    public static ConfigurationOptions Parse(string connectionString)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(connectionString);
        var text = connectionString.Trim();
        try
        {
            var options = text.Split(',')[0].Contains("://", StringComparison.Ordinal) ? FromUrl(new Uri(text)) : ConfigurationOptions.Parse(text);
            if (options?.EndPoints.Count > 0)
            {
                return options;
            }
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException)
        {
            // Dropped, because its message may quote the password.
        }

        throw new ArgumentException(
            "The Redis connection string is not understood. Write host:port,password=..., or redis://user:password@host:port/database (rediss:// for TLS).",
            nameof(connectionString));
    }

    private static ConfigurationOptions? FromUrl(Uri url)
    {
        var credentials = url.UserInfo.Split(':', 2);
        return url is not { Scheme: "redis" or "rediss", Host.Length: > 0, Query: "", Fragment: "" } ? null : new ConfigurationOptions
        {
            EndPoints = { { url.IdnHost, url.Port < 0 ? 6379 : url.Port } },
            Ssl = url.Scheme == "rediss",
            User = credentials is [{ Length: > 0 } user, _] ? Uri.UnescapeDataString(user) : null,
            Password = credentials[^1] is { Length: > 0 } password ? Uri.UnescapeDataString(password) : null,
            DefaultDatabase = url.AbsolutePath.Trim('/') is { Length: > 0 } number ? int.Parse(number, NumberStyles.None, CultureInfo.InvariantCulture) : null,
        };
    }
}
