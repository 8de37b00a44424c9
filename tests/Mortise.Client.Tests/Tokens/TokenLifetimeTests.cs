namespace Mortise.Client.Tests;

public class TokenLifetimeTests : ApiTest
{
    [Fact]
    public async Task Token_is_fetched_on_first_need_and_then_cached()
    {
        var app = App();
        _ = app.Client;
        Assert.Empty(Api.Requests);

        Assert.Equal(["token-1", "token-1"], [await CallAsync(app), await CallAsync(app)]);
        Assert.Equal(1, Api.TokenCalls);
    }

    [Theory]
    [InlineData(3600, 3540)]
    [InlineData(60, 30)]
    [InlineData(10, 5)]
    public async Task Token_is_refreshed_early_also_when_it_lasts_less_than_the_margin(int lifetime, int refreshedAfter)
    {
        Api.TokenSeconds = lifetime;
        var app = App();
        await CallAsync(app);

        Clock.Advance(refreshedAfter - 0.01);
        Assert.Equal("token-1", await CallAsync(app));
        Clock.Advance(0.01);
        Assert.Equal("token-2", await CallAsync(app));
    }

    [Fact]
    public async Task Lifetime_counts_from_when_the_token_was_asked_for()
    {
        var (app, gate) = (App(), new Gate());
        Api.Next("/token", gate.Then(Answers.Usual));
        var call = CallAsync(app);
        await gate.Reached;
        Clock.Advance(20);
        gate.Open();
        await call;

        Clock.Advance(3520);
        Assert.Equal("token-2", await CallAsync(app));
    }

    [Fact]
    public async Task Failed_early_refresh_leaves_the_old_token_in_use_until_it_expires()
    {
        var app = App();
        await CallAsync(app);
        Api.Next("/token", Answers.Status(500), Answers.Status(500));

        Clock.Advance(3550);
        Assert.Equal(["token-1", "token-1"], [await CallAsync(app), await CallAsync(app)]);
        Assert.Equal(2, Api.TokenCalls);

        Clock.Advance(50);
        await Assert.ThrowsAsync<ApiException>(() => CallAsync(app));
    }

    [Fact]
    public async Task Slow_early_refresh_does_not_hold_up_other_calls()
    {
        var (app, gate) = (App(), new Gate());
        await CallAsync(app);
        Clock.Advance(3550);
        Api.Next("/token", gate.Then(Answers.Usual));
        var refreshing = CallAsync(app);
        await gate.Reached;

        Assert.Equal("token-1", await CallAsync(app));
        gate.Open();
        Assert.Equal("token-2", await refreshing);
    }

    [Fact]
    public async Task Failing_token_endpoint_is_asked_ever_less_often_and_recovers()
    {
        var app = App();
        int[] rests = [1, 2, 4, 8, 16, 32, 60, 60];
        Api.Next("/token", [.. rests.Select(_ => Answers.Status(503))]);

        foreach (var (index, rest) in rests.Index())
        {
            await Assert.ThrowsAsync<ApiException>(() => CallAsync(app));
            Clock.Advance(rest - 0.5);
            await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Assert.ThrowsAsync<ApiException>(() => CallAsync(app))));
            Assert.Equal(index + 1, Api.TokenCalls);
            Clock.Advance(0.5);
        }

        Assert.Equal("token-1", await CallAsync(app));
    }

    [Fact]
    public async Task One_callers_cancellation_does_not_fail_the_others()
    {
        var (app, gate) = (App(), new Gate());
        Api.Next("/token", gate.Then(Answers.Usual));
        using var impatient = new CancellationTokenSource();
        var first = CallAsync(app, impatient.Token);
        await gate.Reached;
        var second = CallAsync(app);

        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        gate.Open();

        Assert.Equal("token-1", await second);
        Assert.Equal(1, Api.TokenCalls);
    }

    [Fact]
    public async Task Token_set_by_hand_is_used_to_its_end_and_no_token_call_is_ever_made()
    {
        var app = App();
        Api.Accept("by-hand");
        app.Tokens.Set(new("by-hand", TimeSpan.FromSeconds(100)));
        Clock.Advance(99);
        Assert.Equal("by-hand", await CallAsync(app));

        Api.RevokeTokens();
        Assert.Equal(ApiErrorKind.TokenRefused, (await Assert.ThrowsAsync<ApiException>(() => CallAsync(app))).Kind);
        Clock.Advance(1);
        Assert.Contains("set by hand has expired", (await Assert.ThrowsAsync<ApiException>(() => CallAsync(app))).Message);

        Api.Accept("for-good");
        app.Tokens.Set(new("for-good", TimeSpan.MaxValue));
        Assert.Equal("for-good", await CallAsync(app));
        Assert.Equal(0, Api.TokenCalls);
    }

    [Fact]
    public async Task Token_set_by_hand_wins_over_a_fetch_that_is_under_way()
    {
        var (app, gate) = (App(), new Gate());
        Api.Next("/token", gate.Then(Answers.Usual));
        var waiting = app.Tokens.GetAsync();
        await gate.Reached;

        app.Tokens.Set(new("by-hand", TimeSpan.FromHours(1)));
        gate.Open();

        Assert.Equal(["by-hand", "by-hand"], [await waiting, await app.Tokens.GetAsync()]);
    }

    [Fact]
    public async Task Own_source_is_asked_again_on_a_refusal_and_no_token_call_is_ever_made()
    {
        var tokens = new Queue<string>(["stale", "mine"]);
        var app = App(ApiParts.Of<ITokenSource>(new OwnSource(_ => Task.FromResult(new AccessToken(tokens.Dequeue(), TimeSpan.FromHours(1))))));
        Api.Accept("mine");

        Assert.Equal(["mine", "mine"], [await CallAsync(app), await CallAsync(app)]);
        Assert.Equal(0, Api.TokenCalls);
    }

    [Fact]
    public async Task Source_that_hangs_and_ignores_cancellation_times_out()
    {
        var asked = new TaskCompletionSource();
        var app = App(ApiParts.Of<ITokenSource>(new OwnSource(_ =>
        {
            asked.SetResult();
            return new TaskCompletionSource<AccessToken>().Task;
        })));
        var call = CallAsync(app);
        await asked.Task;
        Clock.Advance(30);

        Assert.Equal("Fetching a token timed out after 00:00:30.", (await Assert.ThrowsAsync<TimeoutException>(() => call)).Message);
    }

    [Fact]
    public async Task Source_that_needs_its_own_token_is_told_so_and_does_not_hang()
    {
        ApiApplication app = null!;
        app = App(ApiParts.Of<ITokenSource>(new OwnSource(async stop => AccessToken.From(await app.Client.SendAsync(new(HttpMethod.Post, "token"), stop)))));

        Assert.Contains("IsAnonymous", (await Assert.ThrowsAsync<InvalidOperationException>(() => CallAsync(app))).Message);
    }

    [Fact]
    public async Task Call_that_needs_a_token_with_no_source_says_what_to_do()
    {
        await using var app = new ApiApplication(new() { BaseAddress = Api.Address });

        Assert.Contains("no module provides an ITokenSource", (await Assert.ThrowsAsync<ApiException>(() => CallAsync(app))).Message);
    }

    [Theory]
    [InlineData("", 60)]
    [InlineData("abc\n", 60)]
    [InlineData("abc", 0)]
    public void Unusable_token_is_refused(string value, int seconds) =>
        Assert.ThrowsAny<ArgumentException>(() => new AccessToken(value, TimeSpan.FromSeconds(seconds)));
}
