namespace Mortise.WeChat.Tests;

public class LoginTests : WeChatTest
{
    private const string Exchange = "/sns/jscode2session";

    [Fact]
    public async Task Code_gives_a_session_once_and_needs_no_token()
    {
        var login = Mini(Options()).Login;

        Assert.Equal(new("oMini", FakeWeChat.SessionKey, "uMini"), await login.ExchangeCodeAsync("a&b"));
        Assert.Equal("40163", (await FailsAsync(login.ExchangeCodeAsync("a&b"))).Code);
        Assert.Equal([Exchange, Exchange], Fake.Requests.Select(request => request.Path));
    }

    [Fact]
    public async Task Union_id_may_be_absent()
    {
        Fake.Next(Exchange, Answers.Text("""{"openid":"o","session_key":"k"}"""));

        Assert.Equal(new("o", "k"), await Mini(Options()).Login.ExchangeCodeAsync("code"));
    }

    [Fact]
    public async Task Code_is_never_sent_twice_whatever_goes_wrong()
    {
        var (login, gate) = (Mini(Options()).Login, new Gate());
        Fake.Next(Exchange, FakeWeChat.Error(-1), FakeWeChat.Error(40001), Answers.LostOnTheWayBack, Answers.CutOff, gate.Then(Answers.Usual));

        Assert.Equal(ApiErrorKind.Busy, (await FailsAsync(login.ExchangeCodeAsync("code-1"))).Kind);
        Assert.Equal(ApiErrorKind.Configuration, (await FailsAsync(login.ExchangeCodeAsync("code-2"))).Kind);
        await FailsAsync(login.ExchangeCodeAsync("code-3"));
        await Assert.ThrowsAsync<HttpRequestException>(() => login.ExchangeCodeAsync("code-4"));
        var slow = login.ExchangeCodeAsync("code-5");
        await gate.Reached;
        Clock.Advance(30);
        await Assert.ThrowsAsync<TimeoutException>(() => slow);

        Assert.Equal(["code-1", "code-2", "code-3", "code-4", "code-5"], Fake.Requests.Select(request => request.Query["js_code"]));
    }
}
