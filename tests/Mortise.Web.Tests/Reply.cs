using System.Text.Json.Nodes;

namespace Mortise.Web.Tests;

public sealed record Reply(int Status, string Text, Dictionary<string, string> Headers)
{
    public JsonNode Json => JsonNode.Parse(Ok());

    public string Ok() => Is(200).Text;

    public Reply Is(int status)
    {
        Assert.True(Status == status, $"Expected {status}, got {Status}: {Text}");
        return this;
    }

    public void IsJson(string expected) => Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), Json), $"Expected {expected}, got {Text}");

    /// <summary>Asserts a 400 with errors for exactly these fields, and gives all their messages.</summary>
    public string Refuses(params string[] fields)
    {
        Assert.StartsWith("application/problem+json", Is(400).Headers["Content-Type"], StringComparison.Ordinal);
        var errors = JsonNode.Parse(Text)["errors"]?.AsObject() ?? [];
        Assert.True(fields.Order().SequenceEqual(errors.Select(error => error.Key).Order()), $"Expected errors for [{string.Join(", ", fields)}], got {Text}");
        return string.Join(" ", errors.SelectMany(error => error.Value.AsArray()).Select(message => (string)message));
    }
}
