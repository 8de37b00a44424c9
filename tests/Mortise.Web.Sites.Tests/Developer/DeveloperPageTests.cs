using System.Text.RegularExpressions;

namespace Sites.Tests.Developer;

public partial class DeveloperPageTests
{
    public static readonly Setup Mail = new Setup { Modules = builder => builder.UseMortise<MailContainer>(), Environment = "Development", Root = "/v1" }
        .With("Mail:Password", "hunter2")
        .With(services => services.AddKeyedSingleton("api/key", "hunter3"));

    [Theory]
    [InlineData("Production")]
    [InlineData("Staging")]
    public async Task The_page_exists_only_in_development(string environment) =>
        Assert.Equal(404, (await (Mail with { Environment = environment }).GetAsync("/_mortise")).Status);

    [Fact]
    public async Task Modules_are_in_load_order_and_routes_name_their_action()
    {
        var page = (await Mail.GetAsync("/_mortise")).Text;

        Assert.Equal(
            ["WebModule", "SiteModule", "ScriptModule", "AccountModule", "GuestbookModule", "MailModule", "PickupModule", "RetryModule"],
            ModuleRow().Matches(page).Select(row => row.Groups[1].Value));
        Assert.Contains("<td>GET, HEAD<td><code>/v1/account/me</code><td>AccountController.Me<td>AccountModule<td>authorized</tr>", page);
        Assert.Contains("<code>/v1/css/site.css</code>", page);
    }

    [Fact]
    public async Task A_service_shows_its_lifetime_who_overrode_and_extended_it_and_what_it_takes()
    {
        var cards = (await Mail.GetAsync("/_mortise")).Text.Split("<article");
        var mailer = Assert.Single(cards, card => card.Contains("<h3><code>IMailer</code>"));
        var newsletter = Assert.Single(cards, card => card.Contains("<h3><code>Newsletter</code>"));

        Assert.Matches("singleton</span>.*Defined by</dt><dd>[^<]*PickupModule.*Overrides</dt><dd>[^<]*MailModule.*Extended by</dt><dd>[^<]*RetryModule", mailer);
        Assert.Contains(cards, card => card.Contains("A list of</dt><dd>Layout in GuestbookModule</dd><dd>Credits in GuestbookModule</dd>"));
        Assert.Contains("scoped</span>", newsletter);
        Assert.Equal(
            ["Newsletter", "IMailer", "Outbox", "Uri", "Outbox", "TimeProvider", "ILogger&lt;Outbox&gt;", "Lazy&lt;IMailer&gt;"],
            BoxTitle().Matches(newsletter).Select(box => box.Groups[1].Value));
    }

    [Fact]
    public async Task The_page_shows_no_value_and_escapes_names()
    {
        var page = await Mail.GetAsync("/_mortise");

        Assert.Equal(200, page.Status);
        Assert.DoesNotContain("hunter", page.Text);
        Assert.Contains("api/key", page.Text);
        Assert.Contains("mail/&lt;password&gt;", page.Text);
    }

    [Fact]
    public async Task On_another_container_the_page_still_lists_modules_and_routes()
    {
        var page = await (Setup.Api with { Environment = "Development", Modules = builder => builder.Services.AddModules(new ScriptModule()) }).GetAsync("/_mortise");

        Assert.Contains("<code>ScriptModule</code>", page.Text);
        Assert.Contains("ScriptController.Index", page.Text);
    }

    [GeneratedRegex(@"<tr><td>\d+<td><code>(\w+)</code>")]
    private static partial Regex ModuleRow();

    [GeneratedRegex("<title>([^<]+)</title>")]
    private static partial Regex BoxTitle();
}
