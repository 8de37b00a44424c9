using System.Text.RegularExpressions;

namespace Bookshop.Tests.Storefront;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public sealed partial class PageTests(RunningShop shop) : IDisposable
{
    private readonly Visitor _visitor = new(shop.Sample.Address);

    [Fact]
    public async Task Reading_sets_no_cookie()
    {
        (await _visitor.Get("/")).Is(200);
        Assert.Contains("$16.55", (await _visitor.Get("/books/1")).Text);

        Assert.Equal(0, _visitor.Cookies.Count);
    }

    [Fact]
    public async Task A_search_is_paged_and_its_links_keep_the_search()
    {
        var series = Customer.Unique("series");
        for (var volume = 1; volume <= 13; volume++)
        {
            await shop.Clerk.AddBook(name: $"{series} {volume}");
        }

        var (first, second) = (await _visitor.Get($"/?q={series}"), await _visitor.Get($"/?q={series}&page=2"));

        Assert.Equal(Enumerable.Range(2, 12).Reverse().Select(volume => $"{series} {volume}"), NamesOn(first));
        Assert.Equal([$"{series} 1"], NamesOn(second));
        Assert.Contains($"""rel="next" href="/?q={series}&amp;page=2">""", first.Text);
        Assert.DoesNotContain("rel=\"next\"", second.Text);
        (await _visitor.Get($"/?q={series}&page=3")).Is(404);
    }

    [Theory]
    [InlineData("/nowhere", 404)]
    [InlineData("/books/987654", 404)]
    [InlineData("/files/nothing.png", 404)]
    [InlineData("/_mortise", 404)]
    [InlineData("/?page=0", 400)]
    [InlineData("/?page=2147483647", 404)]
    [InlineData("/logout", 405)]
    public async Task An_error_is_a_page_in_the_shops_layout(string path, int status) =>
        Assert.Contains("Back to the books", (await _visitor.Get(path)).Is(status).Text);

    [Theory]
    [InlineData("/books/new")]
    [InlineData("/books/1/edit")]
    public async Task Editing_sends_a_stranger_to_log_in(string path)
    {
        Assert.EndsWith($"/login?returnUrl={Uri.EscapeDataString(path)}", (await _visitor.Get(path)).Is(302).Headers["Location"]);
        (await _visitor.Post(path, ("name", "Mine"), ("price", "1"))).Is(302);
    }

    [Theory]
    [InlineData("/books/new", "/books/new")]
    [InlineData("https://elsewhere.example/", "/")]
    [InlineData("//elsewhere.example/", "/")]
    public async Task Logging_in_returns_only_to_this_site(string returnUrl, string expected)
    {
        await _visitor.RegisterAsync();

        Assert.Equal(expected, (await _visitor.LogInAsync(query: $"?returnUrl={Uri.EscapeDataString(returnUrl)}")).Is(303).Headers["Location"]);
    }

    [Fact]
    public async Task A_refused_form_keeps_the_name_but_not_the_password()
    {
        var refused = (await _visitor.LogInAsync("not my password")).Is(401);
        await _visitor.Get("/register");
        var taken = (await _visitor.Post("/register", ("username", shop.Clerk.Name), ("email", "a@example.com"), ("password", "not my password"))).Is(409);

        Assert.Contains($"value=\"{_visitor.Name}\"", refused.Text);
        Assert.Contains("This username is taken.", taken.Text);
        Assert.DoesNotContain("not my password", refused.Text + taken.Text);
    }

    [Fact]
    public async Task A_form_needs_its_token_and_the_api_does_not_take_the_cookie()
    {
        await _visitor.RegisterAsync();
        (await _visitor.Post("/api/books", ("name", "Forged"), ("price", "1"))).Is(401);

        _visitor.Antiforgery = null;
        (await _visitor.Post("/books/new", ("name", "Forged"), ("price", "1"))).Is(400);

        (await shop.Stranger.Get("/api/books?q=Forged")).IsJson("[]");
    }

    [Fact]
    public async Task A_copy_of_the_cookies_is_worthless_after_logging_out()
    {
        await _visitor.RegisterAsync();
        using var copy = new Visitor(_visitor.Address);
        foreach (System.Net.Cookie cookie in _visitor.Cookies.GetAllCookies())
        {
            copy.Cookies.Add(_visitor.Address, new System.Net.Cookie(cookie.Name, cookie.Value));
        }

        (await copy.Get("/books/new")).Is(200);
        await _visitor.Post("/logout");
        (await copy.Get("/books/new")).Is(302);
    }

    [Fact]
    public async Task A_cover_is_kept_replaced_and_removed_with_its_book()
    {
        await _visitor.RegisterAsync();
        var book = (await _visitor.Post("/books/new", ("name", _visitor.Name), ("price", "1"), ("cover", Visitor.Png))).Is(303).Headers["Location"];
        var first = Visitor.CoverOn(await _visitor.Get(book));
        Assert.Equal("image/png", (await _visitor.Get(first)).Headers["Content-Type"]);

        (await _visitor.Post($"{book}/edit", ("name", "Walden"), ("price", "2"), ("cover", Visitor.Png))).Is(409);
        (await _visitor.Post($"{book}/edit", ("name", _visitor.Name), ("price", "2"))).Is(303);
        (await shop.Clerk.Put($"/api{book}", new { name = _visitor.Name, price = 3 })).Is(200);
        Assert.Equal(Visitor.Png, (await _visitor.Get(Visitor.CoverOn(await _visitor.Get(book)))).Bytes);

        (await _visitor.Post($"{book}/edit", ("name", _visitor.Name), ("price", "2"), ("cover", Visitor.Png))).Is(303);
        var second = Visitor.CoverOn(await _visitor.Get(book));
        (await _visitor.Get(first)).Is(404);
        (await _visitor.Get(second)).Is(200);

        (await _visitor.Post($"{book}/remove")).Is(303);
        (await _visitor.Get(second)).Is(404);
    }

    [Fact]
    public async Task A_cover_must_be_a_picture_of_at_most_2_mb()
    {
        await _visitor.RegisterAsync();

        var disguised = await _visitor.Post("/books/new", ("name", _visitor.Name), ("price", "1"), ("cover", "<script>alert(1)</script>"u8.ToArray()));
        var huge = await _visitor.Post("/books/new", ("name", _visitor.Name), ("price", "1"), ("cover", Visitor.Png.Concat(new byte[2 << 20]).ToArray()));

        Assert.Contains("""<p id="cover-note" class="error">""", disguised.Is(400).Text);
        Assert.Contains("at most 2 MB", huge.Is(400).Text);
        (await shop.Stranger.Get($"/api/books?q={_visitor.Name}")).IsJson("[]");
    }

    public void Dispose() => _visitor.Dispose();

    private static IEnumerable<string> NamesOn(Reply page) => BookName().Matches(page.Is(200).Text).Select(match => match.Groups[1].Value);

    [GeneratedRegex("""<span class="name">(.*?)</span>""")]
    private static partial Regex BookName();
}
