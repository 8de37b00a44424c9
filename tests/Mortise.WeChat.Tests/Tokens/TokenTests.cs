namespace Mortise.WeChat.Tests;

public class TokenTests : WeChatTest
{
    private const string Stable = "/cgi-bin/stable_token";
    private const string Classic = "/cgi-bin/token";
    private const string Info = "/cgi-bin/user/info";

    [Fact]
    public void Defaults_are_wechats_address_and_the_stable_token()
    {
        // No application is made from these.
        var options = new WeChatOptions { AppId = "wx" };

        Assert.Equal(("https://api.weixin.qq.com/", true), (options.BaseAddress!.AbsoluteUri, options.UseStableToken));
    }

    [Fact]
    public async Task Stable_token_is_posted_as_json_and_never_forced()
    {
        await App.Users.GetAsync("oAlpha");
        Fake.RevokeTokens();
        await App.Users.GetAsync("oAlpha");

        const string Expected = """{"grant_type":"client_credential","appid":"wx5f3a","secret":"s3cr3t/+&= 密"}""";
        Assert.Equal([Expected, Expected], Fake.To(Stable).Select(request => request.Text));
    }

    [Theory]
    [InlineData(true, Stable)]
    [InlineData(false, Classic)]
    public async Task Day_of_steady_calls_takes_thirteen_tokens_and_none_is_refused(bool stable, string path)
    {
        var app = Account(Options(stable));
        for (var step = 0; step < 24 * 60; step++)
        {
            await app.Users.GetAsync("oAlpha");
            Clock.Advance(60);
        }

        Assert.Equal((13, 13, 24 * 60), (Fake.TokenCalls, Fake.To(path).Count, Fake.To(Info).Count));
    }

    [Fact]
    public async Task Stable_tokens_lifetime_is_the_seconds_that_it_has_left()
    {
        var first = await App.Tokens.GetAsync();
        Clock.Advance(6900);
        var late = Account(Options());

        Assert.Equal(first, await late.Tokens.GetAsync());
        Clock.Advance(239);
        Assert.Equal((first, 2), (await late.Tokens.GetAsync(), Fake.TokenCalls));
        Clock.Advance(1);
        Assert.NotEqual(first, await late.Tokens.GetAsync());
    }

    [Fact]
    public void Margin_of_five_minutes_is_refused_because_it_would_get_the_same_token_back()
    {
        var options = new WeChatOptions { BaseAddress = Fake.Address, AppId = " ", RefreshMargin = TimeSpan.FromSeconds(300) };

        Assert.Matches("AppId is missing.*under 5 minutes", Assert.Throws<ArgumentException>(() => Account(options)).Message);
    }

    [Fact]
    public async Task Classic_token_that_another_program_replaced_works_five_more_minutes_and_is_then_refreshed()
    {
        var app = Account(Options(stable: false));
        var mine = await app.Tokens.GetAsync();
        Assert.NotEqual(mine, await Account(Options(stable: false)).Tokens.GetAsync());

        Clock.Advance(299);
        await app.Users.GetAsync("oAlpha");
        Assert.Equal(2, Fake.TokenCalls);
        Clock.Advance(1);
        await app.Users.GetAsync("oAlpha");
        Assert.Equal(3, Fake.TokenCalls);
    }

    [Theory]
    [InlineData(40001)]
    [InlineData(40014)]
    [InlineData(42001)]
    public async Task Refused_token_is_refreshed_and_the_call_replayed_once(int code)
    {
        Fake.Next(Info, FakeWeChat.Error(code));
        Assert.True((await App.Users.GetAsync("oAlpha")).IsSubscribed);
        Assert.Equal((2, 2), (Fake.TokenCalls, Fake.To(Info).Count));

        Fake.Next(Info, FakeWeChat.Error(code), FakeWeChat.Error(code));
        Assert.Equal(ApiErrorKind.TokenRefused, (await FailsAsync(App.Users.GetAsync("oAlpha"))).Kind);
        Assert.Equal(4, Fake.To(Info).Count);
    }

    [Fact]
    public async Task Late_refusal_leaves_the_newer_token_cached()
    {
        var gate = new Gate();
        Fake.Next(Info, gate.Then(Answers.Usual));
        var late = App.Users.GetAsync("oAlpha");
        await gate.Reached;
        Fake.RevokeTokens();
        await App.Users.GetAsync("oAlpha");

        gate.Open();
        await late;

        Assert.Equal(2, Fake.TokenCalls);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task From_a_token_call_40001_is_a_wrong_secret_and_is_not_replayed(bool stable)
    {
        var app = Account(Options(stable, secret: "mistyped"));

        var fault = await FailsAsync(app.Menu.GetAsync());
        await FailsAsync(app.Menu.GetAsync());

        Assert.Equal((ApiErrorKind.Configuration, "40001", 1), (fault.Kind, fault.Code, Fake.Requests.Count));
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public async Task Busy_token_call_is_retried_only_if_it_is_the_stable_one(bool stable, int calls)
    {
        Fake.Next(stable ? Stable : Classic, FakeWeChat.Error(-1));

        var fault = await Record.ExceptionAsync(() => Account(Options(stable)).Menu.GetAsync());

        Assert.Equal((stable, calls), (fault is null, Fake.TokenCalls));
    }

    [Fact]
    public async Task Forcing_replaces_the_token_for_everyone_within_wechats_quota()
    {
        var store = ApiParts.Of<ITokenStore>(new MemoryTokenStore());
        var app = Account(Options(), store);
        var leaked = await app.Tokens.GetAsync();

        await app.ForceNewTokenAsync();

        Assert.NotEqual(leaked, await Account(Options(), store).Tokens.GetAsync());
        Assert.Equal("45011", (await FailsAsync(app.ForceNewTokenAsync())).Code);
        for (var forced = 1; forced < 20; forced++)
        {
            Clock.Advance(30);
            await app.ForceNewTokenAsync();
        }

        Clock.Advance(30);
        Assert.Equal("45009", (await FailsAsync(app.ForceNewTokenAsync())).Code);
        Assert.Equal(22, Fake.To(Stable).Count(request => request.Text.EndsWith("\"force_refresh\":true}", StringComparison.Ordinal)));
        await Assert.ThrowsAsync<InvalidOperationException>(() => Account(Options(stable: false)).ForceNewTokenAsync());
    }

    [Fact]
    public async Task Accounts_side_by_side_on_one_store_keep_their_own_tokens()
    {
        Fake.Accounts["wxOther"] = FakeWeChat.Secret;
        var store = ApiParts.Of<ITokenStore>(new MemoryTokenStore());

        Assert.StartsWith("TOKEN_wx5f3a_1", await Account(Options(), store).Tokens.GetAsync());
        Assert.StartsWith("TOKEN_wxOther_2", await Account(Options(appId: "wxOther"), store).Tokens.GetAsync());
        Assert.StartsWith("TOKEN_wx5f3a_3", await Account(Options(stable: false), store).Tokens.GetAsync());
        await FailsAsync(Account(Options(secret: "a guess"), store).Menu.GetAsync());
    }

    [Fact]
    public async Task Account_with_no_secret_says_so_and_works_with_a_token_set_by_hand()
    {
        var app = Account(Options(secret: null));
        Assert.Contains("WeChatOptions.Secret", (await FailsAsync(app.Menu.GetAsync())).Message);

        app.Tokens.Set(new(await App.Tokens.GetAsync(), TimeSpan.FromHours(2)));

        Assert.Empty(await app.Menu.GetAsync());
        Assert.Equal(1, Fake.TokenCalls);
    }
}
