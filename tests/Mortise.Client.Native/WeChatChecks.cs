using Mortise.WeChat;

namespace Mortise.Client.Native;

internal static class WeChatChecks
{
    public static async Task RunAsync()
    {
        var clock = new TestClock();
        await using var fake = new FakeWeChat(clock);
        var options = new WeChatOptions { BaseAddress = fake.Address, AppId = FakeWeChat.AppId, Secret = FakeWeChat.Secret, TokenReplayDelay = TimeSpan.Zero };
        await using var account = new OfficialAccount(options, ApiParts.Of<TimeProvider>(clock));
        await using var program = new MiniProgram(options);

        await account.Menu.CreateAsync([MenuButton.Group("更多", MenuButton.Click("书 📚", "books"))]);
        Check.That("menu", "书 📚", (await account.Menu.GetAsync())[0].Children[0].Name);
        Check.That("current menu", "books", (await account.Menu.GetCurrentAsync()).Buttons[0].Children[0].Key);

        var followers = await account.Users.GetManyAsync(await account.Users.ListAsync().ToListAsync());
        Check.That("users", ("老顾客", 128L), (followers[0].Remark, followers[0].TagIds![0]));

        var message = new TemplateMessage("oAlpha", "shipped", new Dictionary<string, string> { ["book"] = "三体" });
        Check.That("template message", 3_000_000_000_000_000_001, await account.Templates.SendAsync(message));
        Check.That("WeChat's error", "43004", (await Check.FaultOf(account.Templates.SendAsync(message with { OpenId = "oNobody" })))?.Code);

        fake.RevokeTokens();
        var uploaded = await account.Media.UploadAsync(MediaKind.Thumb, "封面.jpg", new OneWayStream("JFIF"u8.ToArray()));
        using var download = await account.Media.DownloadAsync(uploaded.MediaId);
        using var reader = new StreamReader(download.File!.Content);
        Check.That("replayed upload, and download", "JFIF", await reader.ReadToEndAsync());

        Check.That("QR code", "QR_LIMIT_STR_SCENE/书展", (await account.QrCodes.CreatePermanentAsync("书展")).Ticket);

        var signed = await account.JsSdk.SignAsync("http://mp.weixin.qq.com?params=value", "Wm3WZYTPz0wzccnW");
        Check.That("JS-SDK signature", "0f9de62fce790f9a083d5c99e95740ceb90c27ed", signed.Signature);
        Check.That("Mini Program login", FakeWeChat.SessionKey, (await program.Login.ExchangeCodeAsync("code")).SessionKey);
    }
}
