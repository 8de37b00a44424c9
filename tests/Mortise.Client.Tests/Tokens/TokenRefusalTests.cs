namespace Mortise.Client.Tests;

public class TokenRefusalTests : ApiTest
{
    [Theory]
    [InlineData(null, 500)]
    [InlineData(2000, 2000)]
    public async Task Refused_call_is_replayed_with_a_new_token_after_the_delay(int? configured, int expected)
    {
        var app = App(configured is { } delay
            ? new ApiOptions { BaseAddress = Api.Address, TokenReplayDelay = TimeSpan.FromMilliseconds(delay) }
            : new ApiOptions { BaseAddress = Api.Address });
        await CallAsync(app);
        Api.RevokeTokens();

        var call = CallAsync(app);
        var pause = await Clock.NextPauseAsync();
        Assert.Equal((expected, 2, 2), (pause.TotalMilliseconds, Api.TokenCalls, Api.To("/things").Count));
        Clock.Advance(pause);

        Assert.Equal("token-2", await call);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public async Task Replays_stop_at_the_configured_count_and_the_next_call_gets_a_new_token(int replays)
    {
        var app = App(new ApiOptions { BaseAddress = Api.Address, TokenReplays = replays, TokenReplayDelay = TimeSpan.Zero });
        Api.Next("/things", [.. Enumerable.Repeat(Answers.Status(401), replays + 1)]);

        var fault = await Assert.ThrowsAsync<ApiException>(() => CallAsync(app));

        Assert.Equal((ApiErrorKind.TokenRefused, replays + 1, replays + 1), (fault.Kind, Api.To("/things").Count, Api.TokenCalls));
        Assert.Equal($"token-{replays + 2}", await CallAsync(app));
    }

    [Fact]
    public async Task Post_is_replayed_once_by_default_because_a_refused_call_had_no_effect()
    {
        Api.Next("/orders", Answers.Status(401), Answers.Status(401));

        await Assert.ThrowsAsync<ApiException>(() => App().Client.PostAsync("orders", ApiBody.Json(new("book"), TestJson.Default.Seen), TestJson.Default.Seen));

        Assert.Equal(["""{"token":"book"}""", """{"token":"book"}"""], Api.To("/orders").Select(request => request.Text));
    }

    [Fact]
    public async Task Thousand_calls_refused_at_once_cause_one_refresh()
    {
        var app = App(ApiParts.Of(new SocketsHttpHandler { MaxConnectionsPerServer = 32 }));
        await CallAsync(app);
        Api.RevokeTokens();
        var gate = new Gate();
        Api.Next("/things", [.. Enumerable.Repeat(gate.Then(Answers.Usual), 1000)]);

        // Each call has taken the old token by the time it returns its task, and none is answered before all have.
        var calls = Enumerable.Range(0, 1000).Select(_ => CallAsync(app)).ToList();
        gate.Open();

        Assert.Equal(["token-2"], (await Task.WhenAll(calls)).Distinct());
        Assert.Equal((2, 2001), (Api.TokenCalls, Api.To("/things").Count));
    }

    [Theory]
    [InlineData("newer")]
    [InlineData("token-1")]
    public async Task Late_refusal_does_not_evict_the_newer_token_even_if_its_value_is_the_same(string newer)
    {
        var (app, gate) = (App(), new Gate());
        Api.Next("/things", gate.Then(Answers.Status(401)), Answers.Status(401));
        var late = CallAsync(app);
        await gate.Reached;
        Api.Accept(newer);
        Api.Next("/token", Answers.Text($$"""{"access_token":"{{newer}}","expires_in":3600}"""));
        Assert.Equal(newer, await CallAsync(app));

        gate.Open();

        Assert.Equal([newer, newer], [await late, await CallAsync(app)]);
        Assert.Equal(2, Api.TokenCalls);
    }

    [Fact]
    public async Task Invalidating_drops_only_the_token_that_is_named()
    {
        var tokens = App().Tokens;
        tokens.Invalidate(await tokens.GetAsync());
        Assert.Equal("token-2", await tokens.GetAsync());

        tokens.Invalidate("token-1");
        Assert.Equal("token-2", await tokens.GetAsync());
    }

    [Fact]
    public async Task Sdk_says_which_replies_mean_refused_and_where_the_token_goes()
    {
        Api.Next("/things", Answers.Text("""{"stale":"yes"}"""), Answers.Text("""{"token":"fine"}"""));

        Assert.Equal("fine", await CallAsync(App(ApiParts.Of<ApiProtocol>(new OddProtocol()))));
        Assert.Equal(["token-1", "token-2"], Api.To("/things").Select(request => request.Headers["X-Key"]));
    }

    private sealed class OddProtocol : ApiProtocol
    {
        public override void Authorize(HttpRequestMessage message, string token) => message.Headers.Add("X-Key", token);

        public override ApiError? FindError(ApiReply reply) => reply.Field("stale") is null ? null : new(ApiErrorKind.TokenRefused, null, "Stale.");
    }
}
