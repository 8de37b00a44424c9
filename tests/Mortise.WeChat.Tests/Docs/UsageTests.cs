namespace Mortise.WeChat.Tests.Docs;

public class UsageTests : WeChatTest
{
    [Fact]
    public async Task Account_sets_its_menu_and_writes_to_its_followers()
    {
        var (appId, secret, address) = (FakeWeChat.AppId, FakeWeChat.Secret, Fake.Address);

        await using var account = new OfficialAccount(new()
        {
            AppId = appId,
            Secret = secret,
            BaseAddress = address, // leave this out to call WeChat itself
        });

        await account.Menu.CreateAsync([MenuButton.Click("新书 📚", "new-books")]);

        await foreach (var openId in account.Users.ListAsync())
        {
            await account.Templates.SendAsync(new(openId, "arrival", new Dictionary<string, string> { ["book"] = "三体" }));
        }

        Assert.Equal("新书 📚", Assert.Single(await account.Menu.GetAsync()).Name);
        Assert.Equal("三体", (string?)Assert.Single(Fake.Delivered)["data"]!["book"]!["value"]);
    }

    [Fact]
    public async Task Mini_program_logs_a_user_in()
    {
        var (options, code) = (Options(), "from-wx-login");

        await using var program = new MiniProgram(options);
        var session = await program.Login.ExchangeCodeAsync(code);

        Assert.Equal("oMini", session.OpenId);
    }
}
