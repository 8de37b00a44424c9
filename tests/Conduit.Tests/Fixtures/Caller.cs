using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mortise.Testing.Servers;

namespace Conduit.Tests.Fixtures;

/// <summary>A visitor or a signed-in user. Every answer must have the status that the test names, and the shape that the specification gives.</summary>
public sealed record Caller(SampleProcess App, string Name = null, string Token = null)
{
    public const string Password = "correct horse";

    public string Email => $"{Name}@example.com";

    public static string Unique(string stem) => stem + Guid.NewGuid().ToString("N")[..10];

    public async Task<Caller> RegisterAsync(string name = null)
    {
        name ??= Unique("user");
        var user = await CallAsync(
            201, "POST /users", new { user = new { username = name, email = $"{Uri.EscapeDataString(name)}@example.com", password = Password } });
        return new(App, name, (string)user["token"]);
    }

    /// <summary>Writes an article, and gives its slug.</summary>
    public async Task<string> WriteAsync(string title = "A title", params string[] tagList) =>
        (string)(await CallAsync(201, "POST /articles", new { article = new { title, description = "About", body = "Text", tagList } }))["slug"];

    /// <summary>The slugs of a list, and its total.</summary>
    public async Task<(string Slugs, int Count)> ListAsync(string path)
    {
        var articles = await CallAsync(200, "GET " + path);
        return (string.Join(' ', articles.AsArray().Select(article => (string)article["slug"])), (int)articles.Parent["articlesCount"]);
    }

    /// <summary>Gives what the answer wraps, such as the user of <c>{"user":...}</c>.</summary>
    public async Task<JsonNode> CallAsync(int status, string request, object body = null)
    {
        var (actual, text) = await SendAsync(request, body);
        Assert.True(actual == status, $"{request} gave {actual}, not {status}: {text}");
        if (status == 204)
        {
            Assert.Empty(text);
            return null;
        }

        var answer = JsonNode.Parse(text).AsObject();
        Shapes.Check(answer, isError: status >= 400);
        return answer[0];
    }

    /// <summary>Sends what RealWorld's own suite sends, which includes a JSON content type on requests with no body.</summary>
    public async Task<(int Status, string Text)> SendAsync(string request, object body = null)
    {
        var parts = request.Split(' ', 2);
        using var message = new HttpRequestMessage(new(parts[0]), "/api" + parts[1]);
        message.Content = new StringContent(body as string ?? (body is null ? "" : JsonSerializer.Serialize(body)), Encoding.UTF8, "application/json");
        message.Headers.Add("X-Requested-With", "XMLHttpRequest");
        if (Token is not null)
        {
            message.Headers.TryAddWithoutValidation("Authorization", $"Token {Token}");
        }

        using var response = await App.Client.SendAsync(message);
        return ((int)response.StatusCode, await response.Content.ReadAsStringAsync());
    }
}
