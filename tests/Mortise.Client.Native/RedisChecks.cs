using System.Net;
using Mortise.Redis;

namespace Mortise.Client.Native;

internal static class RedisChecks
{
    public static async Task RunAsync(string redis)
    {
        await using var api = new FakeApi();
        var prefix = $"native-{Guid.NewGuid():N}:";
        using var oneStore = Connect(redis, prefix);
        using var otherStore = Connect(redis, prefix);
        await using var one = Application(api.Address, oneStore);
        await using var other = Application(api.Address, otherStore);

        Check.That("two nodes share a token", "token-1 token-1", await BothAsync());
        api.RevokeTokens();
        Check.That("and refresh it once", ("token-2 token-2", 2), (await BothAsync(), api.TokenCalls));

        async Task<string> BothAsync() => string.Join(' ', await Task.WhenAll(KitChecks.CallAsync(one), KitChecks.CallAsync(other)));
    }

    /// <summary>For the tests of several processes: makes a call for each line of input, and prints the token that was accepted.</summary>
    public static async Task ServeAsNodeAsync(Uri api, string redis)
    {
        using var store = Connect(redis, "mortise:");
        await using var app = Application(api, store);
        Console.WriteLine("ready");
        while (Console.ReadLine() is not null)
        {
            Console.WriteLine(await KitChecks.CallAsync(app));
        }
    }

    private static RedisTokenStore Connect(string redis, string prefix) => IPEndPoint.TryParse(redis, out var address) && IPAddress.IsLoopback(address.Address)
        ? new(redis, prefix, TimeSpan.FromSeconds(30))
        : throw new ArgumentException("Redis must be on loopback, written as 127.0.0.1:PORT.", nameof(redis));

    private static ApiApplication Application(Uri api, ITokenStore store) => new(
        KitChecks.Options(api),
        new OAuthModule(new() { TokenEndpoint = new Uri(api, "token"), ClientId = "shop", ClientSecret = "shop-secret" }),
        ApiParts.Of(store));
}
