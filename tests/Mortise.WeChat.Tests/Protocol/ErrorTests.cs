using Microsoft.Extensions.Logging;

namespace Mortise.WeChat.Tests;

public class ErrorTests : WeChatTest
{
    private const string Info = "/cgi-bin/user/info";

    [Theory]
    [InlineData(45009, ApiErrorKind.QuotaSpent)]
    [InlineData(45011, ApiErrorKind.QuotaSpent)]
    [InlineData(40013, ApiErrorKind.Configuration)]
    [InlineData(40125, ApiErrorKind.Configuration)]
    [InlineData(40164, ApiErrorKind.Configuration)]
    [InlineData(40243, ApiErrorKind.Configuration)]
    [InlineData(40003, ApiErrorKind.Rejected)]
    public async Task Code_alone_decides_the_kind_and_the_call_fails_at_once_with_errmsg(int code, ApiErrorKind kind)
    {
        foreach (var path in new[] { "/cgi-bin/stable_token", Info })
        {
            Fake.Next(path, FakeWeChat.Error(code, "ok, access_token expired, system busy"));

            var fault = await FailsAsync(Account(Options()).Users.GetAsync("oAlpha"));

            Assert.Equal((kind, $"{code}", "ok, access_token expired, system busy"), (fault.Kind, fault.Code, fault.ApiMessage));
            Assert.Single(Fake.To(path));
        }
    }

    [Fact]
    public async Task Busy_read_is_replayed_after_backing_off()
    {
        var app = Account(new() { BaseAddress = Fake.Address, AppId = FakeWeChat.AppId, Secret = FakeWeChat.Secret });
        Fake.Next(Info, FakeWeChat.Error(-1));
        var call = app.Users.GetAsync("oAlpha");

        var pause = await Clock.NextPauseAsync();
        Assert.Single(Fake.To(Info));
        Clock.Advance(pause);

        Assert.True((await call).IsSubscribed);
    }

    [Theory]
    [InlineData("menu/get", 3)]
    [InlineData("user/info/batchget", 3)]
    [InlineData("media/get", 3)]
    [InlineData("menu/create", 1)]
    [InlineData("menu/delete", 1)]
    [InlineData("message/template/send", 1)]
    [InlineData("media/upload", 1)]
    [InlineData("qrcode/create", 1)]
    public async Task Busy_call_is_replayed_only_if_it_is_idempotent(string path, int attempts)
    {
        Fake.Next($"/cgi-bin/{path}", FakeWeChat.Error(-1), Answers.Status(502), FakeWeChat.Error(-1));

        var fault = await FailsAsync(Call(path));

        Assert.Equal((ApiErrorKind.Busy, "-1", attempts), (fault.Kind, fault.Code, Fake.To($"/cgi-bin/{path}").Count));
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \r\n")]
    [InlineData("<html>Bad gateway</html>")]
    [InlineData("""{"errcode":4""")]
    public async Task Empty_or_unreadable_reply_is_an_error_for_every_call(string body)
    {
        foreach (var path in "menu/get menu/create menu/delete user/info/batchget media/get media/upload message/template/send qrcode/create".Split(' '))
        {
            Fake.Next($"/cgi-bin/{path}", Answers.Text(body));

            Assert.Equal(ApiErrorKind.UnreadableReply, (await FailsAsync(Call(path))).Kind);
        }
    }

    [Theory]
    [InlineData("menu/get")]
    [InlineData("user/info/batchget")]
    [InlineData("media/get")]
    [InlineData("media/upload")]
    [InlineData("message/template/send")]
    [InlineData("qrcode/create")]
    public async Task Success_that_lacks_the_result_is_an_error(string path)
    {
        Fake.Next($"/cgi-bin/{path}", FakeWeChat.Error(0, "ok"));

        Assert.Equal(ApiErrorKind.UnreadableReply, (await FailsAsync(Call(path))).Kind);
    }

    [Fact]
    public async Task Errcode_may_be_a_string()
    {
        Fake.Next("/cgi-bin/menu/delete", Answers.Text("""{"errcode":"0"}"""), Answers.Text("""{"errcode":"45009"}"""));

        await App.Menu.DeleteAsync();
        Assert.Equal(ApiErrorKind.QuotaSpent, (await FailsAsync(App.Menu.DeleteAsync())).Kind);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Nothing_that_was_captured_holds_a_secret_token_ticket_code_or_session_key(bool stable)
    {
        using var capture = new Capture();
        IModule[] watched = [ApiParts.Of<ILoggerFactory>(capture), ApiParts.Of<ITokenStore>(capture)];
        var options = Options(stable);
        var (app, mini) = (Account(options, watched), Mini(options, watched));

        capture.Add(options, app, await app.JsSdk.SignAsync("http://127.0.0.1/"), await mini.Login.ExchangeCodeAsync("one-time-code"));
        Fake.RevokeTokens();
        capture.Add(await app.Users.GetAsync("oAlpha"), await FailsAsync(mini.Login.ExchangeCodeAsync("one-time-code")));
        capture.Add(await FailsAsync(Account(Options(stable, secret: "s3cr3t-mistyped"), watched).Menu.GetAsync()));
        Fake.Next("/sns/jscode2session", Answers.Text($$"""{"openid":null,"session_key":"{{FakeWeChat.SessionKey}}"}"""), Answers.CutOff);
        capture.Add(await FailsAsync(mini.Login.ExchangeCodeAsync("one-time-code")));
        capture.Add(await Assert.ThrowsAsync<HttpRequestException>(() => mini.Login.ExchangeCodeAsync("one-time-code")));

        string[] signs = ["log Warning", "url.full", "event RequestStart", "key ", "access_token *** is invalid", "secret *** is wrong", "code *** been used"];
        Assert.All(signs, sign => Assert.Contains(sign, capture.Everything));
        Assert.All(["s3cr3t", "TOKEN_", FakeWeChat.Ticket, FakeWeChat.SessionKey, "one-time-code"], secret => Assert.DoesNotContain(secret, capture.Everything));
    }

    private Task Call(string path) => path switch
    {
        "menu/get" => App.Menu.GetAsync(),
        "menu/create" => App.Menu.CreateAsync([MenuButton.Click("a", "k")]),
        "menu/delete" => App.Menu.DeleteAsync(),
        "user/info/batchget" => App.Users.GetManyAsync(["oAlpha"]),
        "media/get" => App.Media.DownloadAsync("id"),
        "media/upload" => App.Media.UploadAsync(MediaKind.Image, "a.png", new MemoryStream([1])),
        "message/template/send" => App.Templates.SendAsync(new("oAlpha", "t", new Dictionary<string, string>())),
        _ => App.QrCodes.CreatePermanentAsync(1),
    };
}
