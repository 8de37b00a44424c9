namespace Sites.Tests.Payloads;

public class RedirectTests
{
    [Fact]
    public async Task A_redirect_takes_a_status_headers_and_cookies()
    {
        var reply = await Setup.Api.Answering(_ => Payload.Redirect("/bücher?a=b%20c d", 303).WithHeader("X-A", "1").WithCookie("c", "2")).GetAsync();

        Assert.Equal((303, "/b%C3%BCcher?a=b%20c%20d", "1"), (reply.Status, reply["Location"], reply["X-A"]));
        Assert.StartsWith("c=2;", reply["Set-Cookie"]);
        Assert.Throws<ArgumentOutOfRangeException>(() => Payload.Redirect("/", 200));
    }

    [Fact]
    public async Task Interpolated_values_are_escaped_and_invariant()
    {
        var (link, name, query) = ("/books/1", "a/b", "x&admin=1#");

        Assert.Equal("/books/1/a%2Fb?q=x%26admin%3D1%23&p=1.5&d=2030-01-02", await LocationOf(() =>
        {
            System.Globalization.CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
            return Payload.Redirect($"{link:raw}/{name}?q={query}&p={1.5m}&d={new DateOnly(2030, 1, 2)}");
        }));
    }

    [Fact]
    public async Task An_empty_value_cannot_turn_the_next_into_a_host()
    {
        var (first, second) = ("", "example.org");

        Assert.Equal("/example.org", await LocationOf(() => Payload.Redirect($"/{first}/{second}")));
    }

    [Theory]
    [InlineData("/books?q=a#b", "/books?q=a#b")]
    [InlineData("/", "/")]
    [InlineData(null, "/home")]
    [InlineData("", "/home")]
    [InlineData("https://example.org", "/home")]
    [InlineData("//example.org", "/home")]
    [InlineData("/\\example.org", "/home")]
    [InlineData("/\t/example.org", "/home")]
    [InlineData(" //example.org", "/home")]
    [InlineData("javascript:alert(1)", "/home")]
    public async Task A_return_url_never_leaves_the_site(string? url, string location) =>
        Assert.Equal(location, await LocationOf(() => Payload.LocalRedirect(url, "/home")));

    private static async Task<string> LocationOf(Func<Payload> redirect) => (await Setup.Api.Answering(_ => redirect()).GetAsync())["Location"];
}
