namespace Mortise.WeChat.Tests;

public class MenuTests : WeChatTest
{
    private static readonly MenuButton[] Menu =
    [
        MenuButton.Click("今日 📚", "today"),
        MenuButton.View("Shop", "http://127.0.0.1/?a=1&b=2"),
        MenuButton.Group("More", [.. Enumerable.Range(1, 5).Select(number => MenuButton.Click($"{number}", $"k{number}"))]),
    ];

    [Fact]
    public async Task Fullest_menu_is_sent_as_raw_utf8_and_read_back_by_both_calls()
    {
        await App.Menu.CreateAsync(Menu);

        Assert.StartsWith("""{"button":[{"name":"今日 📚","type":"click","key":"today","sub_button":[]},""", Fake.Requests[^1].Text);
        Assert.Equivalent(Menu, await App.Menu.GetAsync(), strict: true);
        Assert.Equivalent(new CurrentMenu(true, Menu), await App.Menu.GetCurrentAsync(), strict: true);
    }

    [Fact]
    public async Task Deleted_menu_reads_as_no_buttons()
    {
        await App.Menu.CreateAsync(Menu);
        await App.Menu.DeleteAsync();

        Assert.Empty(await App.Menu.GetAsync());
        Assert.True(await App.Menu.GetCurrentAsync() is { IsOpen: false, Buttons: [] });
    }

    [Fact]
    public async Task Menu_that_is_read_and_written_back_keeps_fields_of_other_button_types()
    {
        const string Buttons = """{"button":[{"name":"Open","type":"miniprogram","url":"u","sub_button":[],"appid":"wx1","pagepath":"页/a"}]}""";
        Fake.Next("/cgi-bin/menu/get", Answers.Text($$"""{"menu":{{Buttons}}}"""));

        await App.Menu.CreateAsync(await App.Menu.GetAsync());

        Assert.Equal(Buttons, Fake.Requests[^1].Text);
    }

    [Fact]
    public async Task Menu_over_the_limits_is_refused_without_a_call()
    {
        MenuButton[][] menus = [[], [.. Menu, Menu[0]], [MenuButton.Group("Six", [.. Menu[2].Children, Menu[0]])], [MenuButton.Group("Deep", Menu[2])]];

        await Assert.AllAsync(menus, menu => Assert.ThrowsAsync<ArgumentException>(() => App.Menu.CreateAsync(menu)));
        Assert.Empty(Fake.Requests);
    }
}
