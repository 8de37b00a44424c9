using System.Text;
using System.Text.Json.Nodes;

namespace Bookshop.Tests.Fixtures;

/// <summary>An answer, read whole.</summary>
public sealed record Reply(int Status, byte[] Bytes, Dictionary<string, string> Headers)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);

    public static async Task<Reply> ReadAsync(HttpResponseMessage response)
    {
        using (response)
        {
            var headers = response.Headers.Concat(response.Content.Headers)
                .ToDictionary(header => header.Key, header => string.Join(", ", header.Value), StringComparer.OrdinalIgnoreCase);
            return new((int)response.StatusCode, await response.Content.ReadAsByteArrayAsync(), headers);
        }
    }

    public Reply Is(int status)
    {
        Assert.True(Status == status, $"Expected {status}, but got {Status}: {Text}");
        return this;
    }

    public void IsJson(string expected) => Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), Json), $"Expected {expected}, but got {Status}: {Text}");

    public void IsProblem(int status, string code)
    {
        Assert.StartsWith("application/problem+json", Is(status).Headers["Content-Type"]);
        Assert.Equal(code, (string)Json["code"]);
    }

    /// <summary>It is a 400 that names these fields and no others.</summary>
    public void Blames(params string[] fields) => Assert.Equal(fields.Order(), Is(400).Json["errors"].AsObject().Select(error => error.Key).Order());
}
