namespace Mortise.Client.Tests;

public class SecrecyTests : ApiTest
{
    private const string Secret = "hunter2 &/secret";
    private const string Token = "eyJ.private.token";

    [Fact]
    public async Task Nothing_that_was_captured_holds_a_secret_or_a_token()
    {
        using var capture = new Capture();
        var options = new OAuthOptions { TokenEndpoint = new Uri(Api.Address, "token"), ClientId = "shop", ClientSecret = Secret };
        var app = App(new OAuthModule(options), ApiParts.Of(capture), ApiParts.Of(new Teller(capture)));
        var basic = Convert.ToBase64String("shop:hunter2%20%26%2Fsecret"u8);
        var issue = Answers.Text($$"""{"access_token":"{{Token}}","expires_in":3600}""");
        Api.Next(
            "/token",
            Answers.Text($$"""{"error":"invalid_client","error_description":"{{Secret}}, {{Uri.EscapeDataString(Secret)}} and {{basic}} are wrong"}""", 401),
            Answers.Text($$"""{"access_token":"{{Token}}","expires_in":"soon"}"""),
            Answers.Text($"access_token={Token}"),
            issue,
            issue);
        Api.Next(
            "/things",
            Answers.Text($$"""{"error":"invalid_token","error_description":"{{Token}} has expired"}""", 401),
            Answers.Text($$"""{"code":"{{Token}}","message":"no"}""", 400),
            Answers.Text($$"""{"token":t{{Token}}}"""),
            Answers.Text($$"""{"token":["{{Token}}"]}"""));

        for (var call = 0; call < 6; call++)
        {
            capture.Add(await Assert.ThrowsAsync<ApiException>(() => CallAsync(app)));
            Clock.Advance(60);
        }

        capture.Add(options, app, app.Tokens, app.Client);

        string[] expected = ["log Warning", "log Debug", "trace GET", "event RequestStart", "key ", "heard", "***, *** and *** are wrong", "*** has expired"];
        Assert.All(expected, sign => Assert.Contains(sign, capture.Everything));
        Assert.All(["hunter2", basic, Token], secret => Assert.DoesNotContain(secret, capture.Everything));
    }

    [Fact]
    public async Task Exception_that_quotes_the_token_is_replaced()
    {
        using var transport = new QuotingTransport();
        var app = App(ApiParts.Of<HttpMessageHandler>(transport));
        app.Tokens.Set(new(Token, TimeSpan.FromHours(1)));

        var fault = await Assert.ThrowsAsync<HttpRequestException>(() => CallAsync(app));

        Assert.Equal("GET things failed with IOException: Could not send Bearer ***", fault.Message);
        Assert.DoesNotContain(Token, fault.ToString());
    }

    [Fact]
    public async Task Servers_message_is_one_short_line()
    {
        Api.Next("/things", Answers.Text($$"""{"message":"first\r\nsecond{{new string('x', 900)}}"}""", 400));

        var fault = await Assert.ThrowsAsync<ApiException>(() => CallAsync(App()));

        Assert.StartsWith("first  second", fault.ApiMessage);
        Assert.Equal(500, fault.ApiMessage.Length);
    }

    [Fact]
    public async Task Token_never_goes_to_another_host_by_path_or_by_redirect()
    {
        await using var other = new FakeApi();
        var app = App();
        Api.Next("/things", Answers.Status(307).WithHeader("Location", other.Address.AbsoluteUri));

        await Assert.ThrowsAsync<ArgumentException>(() => app.Client.SendAsync(new(HttpMethod.Get, other.Address.AbsoluteUri)));
        await Assert.ThrowsAsync<ArgumentException>(() => app.Client.SendAsync(new(HttpMethod.Get, "//" + other.Address.Authority)));
        Assert.Equal(307, (int)(await Assert.ThrowsAsync<ApiException>(() => CallAsync(app))).StatusCode!);
        Assert.Empty(other.Requests);
    }

    private sealed class QuotingTransport : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            throw new IOException($"Could not send {request.Headers.Authorization}");
    }

    private sealed class Teller(Capture capture) : IApiListener
    {
        public void OnTokenRefreshed(ITokenSource source, AccessToken token) => capture.Add("heard", source, token);

        public void OnResponseReceived(ApiReply reply, ApiError? error) => capture.Add("heard", reply, reply.Request, reply.Request.Path, error, error?.Message);
    }
}
