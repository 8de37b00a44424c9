using System.Text.Json;
using System.Text.Json.Nodes;

namespace Conduit.Tests.Fixtures;

/// <summary>The schemas of RealWorld's specification 1.1.0. An answer must have each member, of its type, and no other.</summary>
internal static class Shapes
{
    private static readonly Action<JsonNode> Text = node => Assert.Equal(JsonValueKind.String, node?.GetValueKind());
    private static readonly Action<JsonNode> Flag = node => Assert.True(node?.GetValueKind() is JsonValueKind.True or JsonValueKind.False);
    private static readonly Action<JsonNode> Integer = node => Assert.Matches(@"^\d+$", node?.ToJsonString());
    private static readonly Action<JsonNode> Instant = node => Assert.Matches(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$", (string)node);
    private static readonly Action<JsonNode> Profile = Having(("username", Text), ("bio", Text), ("image", Text), ("following", Flag));
    private static readonly Action<JsonNode> Comment =
        Having(("id", Integer), ("createdAt", Instant), ("updatedAt", Instant), ("body", Text), ("author", Profile));

    private static readonly (string, Action<JsonNode>)[] Listed =
    [
        ("slug", Text), ("title", Text), ("description", Text), ("tagList", ListOf(Text)), ("createdAt", Instant), ("updatedAt", Instant),
        ("favorited", Flag), ("favoritesCount", Integer), ("author", Profile),
    ];

    public static void Check(JsonObject answer, bool isError) => ((isError ? "errors" : answer.GetAt(0).Key) switch
    {
        "user" => Having(("user", Having(("email", Text), ("token", Text), ("username", Text), ("bio", Text), ("image", Text)))),
        "profile" => Having(("profile", Profile)),
        "article" => Having(("article", Having([.. Listed, ("body", Text)]))),
        "articles" => Having(("articles", ListOf(Having(Listed))), ("articlesCount", Integer)),
        "comment" => Having(("comment", Comment)),
        "comments" => Having(("comments", ListOf(Comment))),
        "tags" => Having(("tags", ListOf(Text))),
        _ => Having(("errors", Having(("body", ListOf(Text))))),
    })(answer);

    private static Action<JsonNode> ListOf(Action<JsonNode> item) => node => Assert.All(node.AsArray(), item);

    private static Action<JsonNode> Having(params (string Name, Action<JsonNode> Check)[] members) => node =>
    {
        Assert.Equal(members.Select(member => member.Name).Order(), node.AsObject().Select(member => member.Key).Order());
        Assert.All(members, member => member.Check(node[member.Name]));
    };
}
