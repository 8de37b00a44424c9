using Microsoft.Extensions.Logging;

namespace Mortise.Client.Native;

internal static class KitChecks
{
    public static ApiOptions Options(Uri address) => new() { BaseAddress = address, RetryDelay = TimeSpan.Zero, TokenReplayDelay = TimeSpan.Zero };

    public static async Task<string?> CallAsync(ApiApplication app) => (await app.Client.SendAsync(new(HttpMethod.Get, "things"))).Field("token");

    public static async Task RunAsync()
    {
        await using var api = new FakeApi();
        using var capture = new Capture();
        await using var app = new ApiApplication(Options(api.Address), api.Credentials(), ApiParts.Of<ILoggerFactory>(capture));

        Check.That("OAuth gives a token", "token-1", await CallAsync(app));

        api.RevokeTokens();
        var tokens = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => CallAsync(app)));
        Check.That("refused calls cause one refresh", ("token-2", 2), (string.Join(' ', tokens.Distinct()), api.TokenCalls));

        api.Next("/things", Answers.Status(503));
        Check.That("a busy GET is retried", "token-2", await CallAsync(app));

        api.Next("/orders", Answers.Text("""{"code":7,"message":"token-2 is busy"}""", 503));
        var fault = await Check.FaultOf(app.Client.SendAsync(new(HttpMethod.Post, "orders")));
        Check.That("a busy POST fails with its code", ("7", 1), (fault?.Code, api.To("/orders").Count));
        Check.That("the log has the error and no token", (true, false), (capture.Everything.Contains("*** is busy"), capture.Everything.Contains("token-2")));
    }
}
