using Sites.Tests.Sessions;

namespace Sites.Tests.Views;

public class ViewTests
{
    [Fact]
    public async Task Text_is_escaped_wherever_a_view_writes_it()
    {
        const string Escaped = "&lt;é&quot;&amp;";

        var page = await Setup.Site.Answering(_ => Payload.View(Pages.Escaping.Create("<é\"&"))).GetAsync();

        Assert.Equal("text/html; charset=utf-8", page["Content-Type"]);
        Assert.Contains($"<p title=\"{Escaped}\" class=\"a {Escaped}\">{Escaped}|&lt;|{Escaped}|{Escaped}|{Escaped}|<i>{Escaped}</i></p>", page.Text);
        Assert.Contains("<title>&lt;&#233;&quot;&amp;</title>", page.Text);
    }

    [Fact]
    public async Task A_modules_layout_shows_the_title_and_the_sites_partials_before_the_pages()
    {
        var page = await Setup.Guestbook.Answering(_ => Payload.View(201, Pages.Escaping.Create("Hi")).WithHeader("X-A", "1")).GetAsync();

        Assert.Equal((201, "1"), (page.Status, page["X-A"]));
        Assert.Matches(@"(?s)<title>Hi</title>.*<i>head</i>\s*</head>.*</p>\s*<footer>Kept by us</footer>\s*<i>foot</i>\s*</body>", page.Text);
    }

    [Fact]
    public async Task A_later_module_replaces_the_layout_and_adds_to_the_head() =>
        Assert.Matches("<title>Themed: 0 entries</title><link [^>]* id=\"theme\" data-lang=\"iv\">", (await Setup.Themed.GetAsync("/guestbook")).Text);

    [Fact]
    public async Task A_page_can_choose_another_layout_or_none()
    {
        async Task<string> Render(Func<Payload> view) => (await Setup.Guestbook.Answering(_ => view()).GetAsync()).Text;

        Assert.Contains("<title>Themed: Own</title>", await Render(() => Payload.View(Pages.OwnLayout.Create(Guestbook.Theme.ThemeModule.Frame()))));
        Assert.Equal("<p>content</p>", await Render(() => Payload.View(Pages.OwnLayout.Create(null))));
        Assert.Equal("<i>a</i>", await Render(() => Payload.PartialView(Pages.Piece.Create("a"))));
    }

    [Fact]
    public async Task A_view_that_throws_gives_an_error_page_and_none_of_its_own()
    {
        var page = await Setup.Guestbook.Answering(_ => Payload.View(Pages.Failing.Create(new IOException("disk")))).GetAsync("/run", Visitor.AsBrowser);

        Assert.Equal(500, page.Status);
        Assert.DoesNotContain("half a page", page.Text);
        Assert.Matches("(?s)<title>Internal Server Error</title>.*Something went wrong on our side.*Kept by us", page.Text);
    }

    [Fact]
    public async Task A_layout_that_throws_gives_the_built_in_page()
    {
        var page = await Setup.Site.With(services => services.AddSingleton(SitePart.Layout(() => Pages.Failing.Create(new IOException()))))
            .GetAsync("/account/form", Visitor.AsBrowser);

        Assert.Equal(500, page.Status);
        Assert.Contains("<h1>Internal Server Error</h1>", page.Text);
        Assert.DoesNotContain("half a page", page.Text);
    }

    [Fact]
    public async Task With_the_store_down_a_page_that_needs_it_is_503_and_a_flash_message_waits()
    {
        var store = new WatchedStore();
        await using var server = await store.In(Setup.Guestbook).Answering(_ => Payload.View(Pages.Visits.Create())).StartAsync();
        var visitor = server.Visitor();
        await Sign(visitor, "Ada", "Hi");
        store.Before = _ => throw new IOException();

        var (needy, open) = (await visitor.GetAsync("/run", Visitor.AsBrowser), await visitor.GetAsync("/guestbook", Visitor.AsBrowser));
        store.Before = _ => Task.CompletedTask;

        Assert.Equal((503, 200), (needy.Status, open.Status));
        Assert.Contains("<h1>Service Unavailable</h1>", needy.Text);
        Assert.Matches("(?s)Thank you, Ada.*0 visits", await visitor.ReadAsync("/run"));
    }

    [Fact]
    public async Task The_apps_error_pages_go_to_browsers_only()
    {
        await using var server = await Setup.Guestbook.With(services => services.AddSingleton(SitePart.ErrorPage(report => Pages.Piece.Create(report.Code))))
            .Throwing(new ForbiddenException()).StartAsync();

        var lost = await server.Visitor().GetAsync("/nowhere", Visitor.AsBrowser);
        var forbidden = await server.Visitor().GetAsync("/run", Visitor.AsBrowser);

        Assert.Equal((404, 403), (lost.Status, forbidden.Status));
        Assert.Contains("<h1>Nobody has signed here</h1>", lost.Text);
        Assert.Contains("<i>FORBIDDEN</i>", forbidden.Text);
        Assert.Equal("application/problem+json", (await server.Visitor().GetAsync("/nowhere"))["Content-Type"]);
    }

    [Fact]
    public async Task A_form_with_errors_comes_back_as_it_was_typed()
    {
        await using var server = await Setup.Guestbook.StartAsync();

        var page = await Sign(server.Visitor(), "", "\"><b>");

        Assert.Equal(400, page.Status);
        Assert.Matches("name=\"name\" value=\"\"></label>\\s*<span class=\"error\">[^<]*required", page.Text);
        Assert.Matches("value=\"&quot;&gt;&lt;b&gt;\"></label>\\s*<span class=\"error\"></span>", page.Text);
        Assert.Contains("name=\"remember\" checked=\"checked\">", page.Text);
    }

    [Fact]
    public async Task A_valid_form_redirects_to_a_page_that_shows_its_message_once()
    {
        await using var server = await (Setup.Guestbook with { Root = "/site" }).StartAsync();
        var visitor = server.Visitor();

        var location = (await Sign(visitor, "Ada", "Hi", "/site/guestbook"))["Location"];
        var (first, second) = (await visitor.ReadAsync(location), await visitor.ReadAsync(location));

        Assert.Matches("(?s)Thank you, Ada.*action=\"/site/guestbook\".*value=\"Hello\".*name=\"remember\">", first);
        Assert.DoesNotContain("Thank you", second);
    }

    [Fact]
    public async Task Controllers_and_services_read_their_modules_own_section() =>
        Assert.Equal("Ada and Ada", (await Setup.Guestbook.With("Guestbook:Owner", "Ada").With("Owner", "nobody").GetAsync("/guestbook/owner")).Text);

    [Fact]
    public async Task A_view_that_is_kept_or_returned_bare_is_an_error_that_says_what_to_do()
    {
        var kept = Payload.View(Pages.Piece.Create("a"));
        await using var server = await Setup.Site.Answering(context => context.Request.Query.Count == 0 ? kept : Pages.Token.Create()).StartAsync();

        Assert.Equal((200, 500), ((await server.Visitor().GetAsync()).Status, (await server.Visitor().GetAsync()).Status));
        await Record.ExceptionAsync(() => server.Visitor().GetAsync("/run?bare"));
        Assert.Collection(server.Errors, entry => Assert.Contains("can answer only once", entry), entry => Assert.Contains("as View(...)", entry));
    }

    private static async Task<Reply> Sign(Visitor visitor, string name, string text, string path = "/guestbook") =>
        await visitor.PostAsync(path, ("__RequestVerificationToken", (await visitor.GetAsync(path)).Token), ("Name", name), ("text", text), ("remember", "on"));
}
