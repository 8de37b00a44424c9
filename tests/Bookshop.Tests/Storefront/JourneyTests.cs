namespace Bookshop.Tests.Storefront;

[Trait("Runs", "Process")]
public class JourneyTests
{
    private const string Hostile = "<script>alert(1)</script>";

    [SkippableFact]
    public async Task A_visitor_browses_registers_and_keeps_the_shelf_by_keyboard_alone()
    {
        Tab.SkipIfMissing();
        await using var shop = await SampleProcess.StartAsync("Bookshop");
        await using var tab = await Tab.OpenAsync(shop.Address);
        var cover = Path.Join(shop.Folder, "my cover.png");
        await File.WriteAllBytesAsync(cover, Visitor.Png);

        await Browse(tab);
        await Register(tab);
        await AddBook(tab, cover);
        await TurnPagesAndSearch(tab);
        await LogOutAndInToEdit(tab);
        await Remove(tab);
        await TryTheApiPage(tab);

        Assert.Empty(tab.Surprises);
    }

    private static async Task Browse(Tab tab)
    {
        Assert.Equal(12, await tab.Count(".shelf .cover"));
        await tab.Inspect("front");
        await tab.Page.Keyboard.PressAsync("Tab");
        Assert.Equal("Skip to the content", await tab.TextOf(":focus"));

        await tab.Fill("[name=q]", "light");
        await tab.Enter("[name=q]");
        Assert.Equal(1, await tab.Count(".shelf li"));
        await tab.Enter(".shelf a");
        Assert.Equal(("To the Lighthouse · Bookshop", "$15.00"), (await tab.Page.GetTitleAsync(), await tab.TextOf(".price")));
        await tab.Inspect("book");
    }

    private static async Task Register(Tab tab)
    {
        await tab.Enter("header [href='/books/new']");
        Assert.Equal("Log in", await tab.TextOf("h1"));
        await tab.Enter("#register");
        await tab.Fill("#username", "reader");
        await tab.Fill("#email", "reader");
        await tab.Fill("#password", "short");
        await tab.Enter("#password");
        Assert.Equal(("reader", "", 2), (await tab.ValueOf("username"), await tab.ValueOf("password"), await tab.Count(".error")));
        await tab.Inspect("register");

        await tab.Fill("#email", "reader@example.com");
        await tab.Fill("#password", Customer.Password);
        await tab.Enter("#password");
        Assert.Equal(("Add a book", "Welcome, reader."), (await tab.TextOf("h1"), await tab.TextOf("[role=status]")));
    }

    private static async Task AddBook(Tab tab, string cover)
    {
        await tab.Fill("#price", "46,53");
        await tab.Enter("#save");
        Assert.Contains("required", await tab.TextOf("#name-note.error"));
        Assert.Equal(("46,53", 1, 0), (await tab.ValueOf("price"), await tab.Count("#price[aria-invalid]"), await tab.Count("[role=status]")));
        await tab.Inspect("add");

        await tab.Fill("#name", Hostile);
        await tab.Fill("#price", "1000");
        await tab.Enter("#save");
        Assert.Equal((Hostile, "The price must be under 1000."), (await tab.ValueOf("name"), await tab.TextOf(".error")));

        await tab.Fill("#price", "46.53");
        await tab.Reach("#cover");
        await (await tab.Page.QuerySelectorAsync("#cover")).UploadFileAsync(cover);
        await tab.Enter("#save");
        Assert.Equal((Hostile, $"Saved “{Hostile}”.", 1), (await tab.TextOf("h1"), await tab.TextOf("[role=status]"), await tab.Count("img.cover")));
        await tab.Inspect("saved");
    }

    private static async Task TurnPagesAndSearch(Tab tab)
    {
        await tab.Enter(".brand");
        Assert.Equal(Hostile, await tab.TextOf(".shelf .name"));
        await tab.Enter("[rel=next]");
        Assert.Equal(("Middlemarch", "Page 2 of 2"), (await tab.TextOf(".shelf .name"), await tab.TextOf(".pages span")));
        await tab.Inspect("page-2");

        await tab.Fill("[name=q]", $"\">{Hostile}");
        await tab.Enter("[name=q]");
        Assert.StartsWith("Nothing on the shelf", await tab.TextOf(".empty"));
        await tab.Inspect("nothing");
        await tab.Fill("[name=q]", Hostile);
        await tab.Enter("[name=q]");
        Assert.Equal((1, 0), (await tab.Count(".shelf li"), await tab.Count("script")));
    }

    private static async Task LogOutAndInToEdit(Tab tab)
    {
        await tab.Enter("#logout");
        Assert.Equal("You have logged out.", await tab.TextOf("[role=status]"));
        await tab.Enter(".shelf a");
        await tab.Enter("#edit");
        await tab.Fill("#username", "reader");
        await tab.Fill("#password", "not my password");
        await tab.Enter("#password");
        Assert.Equal("The username or password is wrong.", await tab.TextOf("[role=alert]"));
        await tab.Inspect("login");

        await tab.Fill("#password", Customer.Password);
        await tab.Enter("#password");
        Assert.Equal(("Welcome back, reader.", Hostile, "46.53"), (await tab.TextOf("[role=status]"), await tab.ValueOf("name"), await tab.ValueOf("price")));
        await tab.Fill("#name", "Walden");
        await tab.Enter("#save");
        Assert.Equal("There is already a book of this name.", await tab.TextOf("#name-note.error"));
        await tab.Inspect("edit");

        await tab.Fill("#name", new('W', 200));
        await tab.Fill("#price", "5");
        await tab.Enter("#save");
        Assert.Equal(("$5.00", 1), (await tab.TextOf(".price"), await tab.Count("img.cover")));
        await tab.Inspect("long-name");
    }

    private static async Task Remove(Tab tab)
    {
        var address = tab.Page.Url;
        await tab.Enter("#edit");
        await tab.Reach("summary");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.Enter("#remove");
        Assert.StartsWith("12 books", await tab.TextOf("#count"));

        await tab.Page.GoToAsync(address);
        Assert.Equal("Not Found", await tab.TextOf("h1"));
        await tab.Inspect("404");
    }

    private static async Task TryTheApiPage(Tab tab)
    {
        await tab.Enter("footer a");
        await tab.Page.WaitForSelectorAsync(".opblock");
        Assert.Equal((17, 1), (await tab.Count(".opblock"), await tab.Count("button.authorize")));
    }
}
