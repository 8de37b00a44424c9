namespace Sites.Tests.Views;

public class StaticFileTests
{
    [Fact]
    public async Task A_file_is_served_from_its_modules_assembly_and_only_when_the_module_is_loaded()
    {
        var file = await Setup.Guestbook.GetAsync("/read%20me.de.txt");

        Assert.Equal(("Grüße\n", "text/plain; charset=utf-8"), (file.Text, file["Content-Type"]));
        Assert.Equal(404, (await Setup.Site.GetAsync("/read%20me.de.txt")).Status);
    }

    [Fact]
    public async Task A_later_module_replaces_a_file_and_its_address_changes()
    {
        Assert.Contains("rgb(0, 100, 0)", (await Setup.Guestbook.GetAsync("/css/site.css")).Text);
        Assert.Contains("rgb(200, 0, 0)", (await Setup.Themed.GetAsync("/css/site.css")).Text);
        Assert.NotEqual((await Naming(Setup.Guestbook, "css/site.css").GetAsync()).Text, (await Naming(Setup.Themed, "css/site.css").GetAsync()).Text);
    }

    [Fact]
    public async Task A_versioned_address_is_cached_for_good_and_any_other_is_revalidated()
    {
        await using var server = await Naming(Setup.Guestbook with { Root = "/site" }, "~/css/site.css").StartAsync();
        var address = await server.Visitor().ReadAsync("/site/run");

        var current = await server.Visitor().GetAsync(address);
        var stale = await server.Visitor().GetAsync("/site/css/site.css?v=old", "If-None-Match: " + current["ETag"]);

        Assert.StartsWith("/site/css/site.css?v=", address);
        Assert.Equal((200, "public, max-age=31536000, immutable"), (current.Status, current["Cache-Control"]));
        Assert.Equal((304, "no-cache"), (stale.Status, stale["Cache-Control"]));
        Assert.Equal(405, (await server.Visitor().PostAsync(address)).Status);
    }

    [Fact]
    public async Task A_file_stays_open_when_everything_else_needs_a_login()
    {
        await using var server = await Setup.Guestbook.With(services =>
        {
            services.AddAuthentication().AddCookie();
            services.AddAuthorizationBuilder().AddFallbackPolicy("users", policy => policy.RequireAuthenticatedUser());
        }).StartAsync();

        Assert.Equal(200, (await server.Visitor().GetAsync("/css/site.css")).Status);
        Assert.NotEqual(200, (await server.Visitor().GetAsync("/guestbook")).Status);
    }

    [Fact]
    public async Task An_unknown_asset_is_an_error_that_lists_the_known()
    {
        await using var server = await Naming(Setup.Guestbook, "site.css").StartAsync();

        Assert.Equal(500, (await server.Visitor().GetAsync()).Status);
        Assert.Contains("No loaded module has 'site.css' in a wwwroot folder. There are: css/site.css", Assert.Single(server.Errors));
    }

    private static Setup Naming(Setup setup, string asset) => setup.Answering(_ => Payload.PartialView(Pages.AssetAddress.Create(asset)));
}
