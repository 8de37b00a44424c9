using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.Extensions.Time.Testing;

namespace Sites.Tests.Sessions;

public class SignInTests
{
    [Fact]
    public async Task Signing_in_opens_authorized_actions_renews_the_id_and_keeps_the_values()
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = server.Visitor();
        await visitor.GetAsync("/values/set/a/1");
        var before = visitor.Copy();
        Assert.EndsWith("/account/form?ReturnUrl=%2Faccount%2Fme", (await visitor.GetAsync("/account/me", Visitor.AsBrowser))["Location"]);

        var login = await Submit(visitor, "/account/login?name=ada&returnUrl=/account/me");

        Assert.Equal(("/account/me", "ada", "1"), (login["Location"], await visitor.ReadAsync("/account/me"), await visitor.ReadAsync("/values/get/a")));
        Assert.Equal("none", await before.ReadAsync("/values/get/a"));
        Assert.DoesNotContain("max-age", login.Cookie("mortise.session"));
    }

    [Theory]
    [InlineData("ada", "1")]
    [InlineData("bob", "none")]
    public async Task Signing_in_again_renews_the_id_and_another_user_starts_empty(string name, string value)
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = await SignedIn(server);
        await visitor.GetAsync("/values/set/a/1");
        var before = visitor.Copy();

        await Submit(visitor, "/account/login?name=" + name);

        Assert.Equal((name, value), (await visitor.ReadAsync("/account/me"), await visitor.ReadAsync("/values/get/a")));
        Assert.NotEqual(200, (await before.GetAsync("/account/me")).Status);
    }

    [Fact]
    public async Task Signing_out_makes_copied_cookies_worthless_and_keeps_only_the_farewell()
    {
        await using var server = await Setup.Site.StartAsync();
        var visitor = await SignedIn(server);
        await visitor.GetAsync("/values/set/a/1");
        var copied = visitor.Copy();

        await Submit(visitor, "/account/logout");

        Assert.NotEqual(200, (await copied.GetAsync("/account/me")).Status);
        Assert.Equal(("none", "none"), (await copied.ReadAsync("/values/get/a"), await visitor.ReadAsync("/values/get/a")));
        Assert.Equal("You are signed out.", await visitor.ReadAsync("/account/notice"));
    }

    [Fact]
    public async Task Signing_out_of_one_scheme_leaves_the_other_signed_in()
    {
        await using var server = await (Setup.Site with
        {
            Script = async context =>
            {
                await (context.Request.Query.ContainsKey("out") ? context.SignOutAsync("External") : context.SignInAsync("External", new(new ClaimsIdentity("x"))));
                return Payload.Status(204);
            },
        }).StartAsync();
        var visitor = await SignedIn(server);

        await visitor.GetAsync("/run");
        await visitor.GetAsync("/run?out");

        Assert.Equal("ada", await visitor.ReadAsync("/account/me"));
    }

    [Fact]
    public async Task A_sliding_ticket_is_refreshed_under_the_same_id_and_remember_me_outlives_the_browser()
    {
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var server = await Setup.Site.With(services => services.AddSingleton<TimeProvider>(clock))
            .With("Site:Session:IdleTimeout", "30.00:00:00").With("Site:Session:AbsoluteTimeout", "30.00:00:00").StartAsync();
        var visitor = server.Visitor();
        Assert.Contains("max-age=2592000", (await Submit(visitor, "/account/login?name=ada&remember=true")).Cookie("mortise.session"));

        // A ticket lasts 14 days, and is refreshed in the second half of them.
        clock.Advance(TimeSpan.FromDays(10));
        var refreshed = await visitor.GetAsync("/account/me");
        clock.Advance(TimeSpan.FromDays(10));

        Assert.NotNull(refreshed.Cookie(".AspNetCore.Cookies"));
        Assert.Null(refreshed.Cookie("mortise.session"));
        Assert.Equal("ada", await visitor.ReadAsync("/account/me"));
    }

    [Fact]
    public async Task With_the_store_down_open_pages_work_and_those_that_need_the_user_are_503()
    {
        var store = new WatchedStore();
        await using var server = await store.In(Setup.Site).StartAsync();
        var visitor = await SignedIn(server);
        var token = (await visitor.GetAsync("/account/form")).Token;
        store.Before = _ => throw new IOException();

        Assert.Equal(200, (await visitor.GetAsync("/run")).Status);
        Assert.Equal(503, (await visitor.GetAsync("/account/me", Visitor.AsBrowser)).Status);
        Assert.Equal(503, (await visitor.PostAsync("/account/logout", ("__RequestVerificationToken", token))).Status);

        store.Before = _ => Task.CompletedTask;
        Assert.Equal("ada", await visitor.ReadAsync("/account/me"));
    }

    [Fact]
    public async Task A_plain_controller_answers_401_where_a_site_would_redirect_unless_it_asks_for_the_redirect()
    {
        await using var server = await Setup.Site.StartAsync();

        Assert.Equal((401, 302), ((await server.Visitor().GetAsync("/guarded")).Status, (await server.Visitor().GetAsync("/guarded/download")).Status));
    }

    [Fact]
    public async Task A_refused_user_gets_the_403_page_unless_the_app_names_its_own()
    {
        await using var plain = await Setup.Site.StartAsync();
        await using var own = await Setup.Site
            .With(services => services.Configure<CookieAuthenticationOptions>("Cookies", cookies => cookies.AccessDeniedPath = "/no")).StartAsync();

        var page = await (await SignedIn(plain)).GetAsync("/account/admin", Visitor.AsBrowser);

        Assert.Equal(403, page.Status);
        Assert.Contains("<h1>Forbidden</h1>", page.Text);
        Assert.Contains("/no?", (await (await SignedIn(own)).GetAsync("/account/admin", Visitor.AsBrowser))["Location"]);
    }

    [Fact]
    public async Task Tickets_can_stay_in_their_own_cookie()
    {
        await using var server = await Setup.Site.With("Site:Session:HoldsSignIn", "false").StartAsync();
        var visitor = await SignedIn(server);

        Assert.Equal(("ada", null), (await visitor.ReadAsync("/account/me"), visitor.SessionCookie));
    }

    private static async Task<Visitor> SignedIn(Server server)
    {
        var visitor = server.Visitor();
        Assert.Equal(302, (await Submit(visitor, "/account/login?name=ada")).Status);
        return visitor;
    }

    private static async Task<Reply> Submit(Visitor visitor, string path) =>
        await visitor.PostAsync(path, ("__RequestVerificationToken", (await visitor.GetAsync("/account/form")).Token));
}
