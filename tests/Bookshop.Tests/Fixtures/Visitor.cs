using System.Net;
using System.Text.RegularExpressions;

namespace Bookshop.Tests.Fixtures;

/// <summary>A browser without the browser: it keeps cookies, and posts forms with the antiforgery token of the last page it saw.</summary>
public sealed partial class Visitor(Uri address) : IDisposable
{
    /// <summary>A picture of one pixel.</summary>
    public static readonly byte[] Png = Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");

    private readonly SocketsHttpHandler _handler = new() { UseProxy = false, AllowAutoRedirect = false };

    /// <summary>Cookies go by host and not by port, so they follow the visitor to another node, as behind a load balancer.</summary>
    public Uri Address { get; set; } = address;

    public string Name { get; } = Customer.Unique("visitor");

    public string Antiforgery { get; set; }

    public CookieContainer Cookies => _handler.CookieContainer;

    public static string CoverOn(Reply page) => Assert.Single(CoverAddress().Matches(page.Is(200).Text)).Groups[1].Value;

    public async Task RegisterAsync()
    {
        await Get("/register");
        (await Post("/register", ("username", Name), ("email", $"{Name}@example.com"), ("password", Customer.Password))).Is(303);
        await Get("/");
    }

    public async Task<Reply> LogInAsync(string password = Customer.Password, string query = "")
    {
        await Get("/login");
        return await Post("/login" + query, ("username", Name), ("password", password));
    }

    public Task<Reply> Get(string path) => Send(HttpMethod.Get, path, null);

    /// <summary>A value is text, or the bytes of a file that claims to be a PNG.</summary>
    public Task<Reply> Post(string path, params (string Name, object Value)[] fields)
    {
        var form = new MultipartFormDataContent { { new StringContent(Antiforgery ?? ""), "__RequestVerificationToken" } };
        foreach (var (name, value) in fields)
        {
            if (value is byte[] file)
            {
                form.Add(new ByteArrayContent(file), name, "picture.png");
            }
            else
            {
                form.Add(new StringContent((string)value), name);
            }
        }

        return Send(HttpMethod.Post, path, form);
    }

    public void Dispose() => _handler.Dispose();

    private async Task<Reply> Send(HttpMethod method, string path, HttpContent content)
    {
        using var client = new HttpClient(_handler, disposeHandler: false);
        using var request = new HttpRequestMessage(method, new Uri(Address, path)) { Content = content, Headers = { { "Accept", "text/html" } } };
        var reply = await Reply.ReadAsync(await client.SendAsync(request));
        Antiforgery = TokenField().Match(reply.Text) is { Success: true } field ? field.Groups[1].Value : Antiforgery;
        return reply;
    }

    [GeneratedRegex("""name="__RequestVerificationToken" value="([^"]+)""")]
    private static partial Regex TokenField();

    [GeneratedRegex("""<img class="cover" src="([^"]+)""")]
    private static partial Regex CoverAddress();
}
