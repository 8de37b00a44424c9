using System.Text.Json.Nodes;

namespace Mortise.Client.Fakes;

public sealed partial class FakeWeChat
{
    private readonly Dictionary<string, (DateTimeOffset Time, long Id)> _clientMessages = [];

    public List<string> Followers { get; } = ["oAlpha"];

    /// <summary>Whether the last page has an empty cursor. Otherwise the list ends with a page whose count is 0.</summary>
    public bool EndsWithEmptyCursor { get; set; }

    /// <summary>The template messages that reached a follower.</summary>
    public List<JsonObject> Delivered { get; } = [];

    private static JsonObject CreateQrCode(Received request)
    {
        var body = Body(request, "action_name", "action_info", "expire_seconds?");
        var action = (string)body["action_name"]!;
        Require(action is "QR_SCENE" or "QR_STR_SCENE" or "QR_LIMIT_SCENE" or "QR_LIMIT_STR_SCENE", 40052, "invalid action name");

        var isText = action.Contains("STR", StringComparison.Ordinal);
        var scene = Fields(Fields(body["action_info"], "scene")["scene"], isText ? "scene_str" : "scene_id");
        var ticket = isText ? $"{action}/{(string?)scene["scene_str"]}" : $"{action}/{(long?)scene["scene_id"]}";
        var seconds = (int?)body["expire_seconds"];
        Require(action.Contains("LIMIT", StringComparison.Ordinal) ? seconds is null : seconds is > 0 and <= 2_592_000, 40097, "invalid expire_seconds");

        var reply = new JsonObject { ["ticket"] = ticket, ["url"] = "http://127.0.0.1/q/02abc" };
        if (seconds is not null)
        {
            reply["expire_seconds"] = seconds;
        }

        return reply;
    }

    private JsonObject Profile(JsonObject query)
    {
        var openId = (string)query["openid"]!;
        return !Followers.Contains(openId) ? new() { ["subscribe"] = 0, ["openid"] = openId } : new()
        {
            ["subscribe"] = 1,
            ["openid"] = openId,
            ["language"] = (string?)query["lang"] ?? "zh_CN",
            ["subscribe_time"] = 1382694957,
            ["unionid"] = $"u{openId}",
            ["remark"] = "老顾客",
            ["tagid_list"] = new JsonArray(128, "2"),
            ["a_field_added_later"] = true,
        };
    }

    private JsonObject BatchUsers(Received request)
    {
        var users = Body(request, "user_list")["user_list"]!.AsArray();
        Require(users.Count is > 0 and <= 100, 40032, "invalid openid list size");
        return new() { ["user_info_list"] = new JsonArray([.. users.Select(user => Profile(Fields(user, "openid", "lang?")))]) };
    }

    private JsonObject ListUsers(Received request)
    {
        var after = (string?)Query(request, "next_openid?")["next_openid"];
        var page = Followers.Skip(after is null ? 0 : Followers.IndexOf(after) + 1).Take(10_000).ToList();
        var isOver = page.Count == 0 || (EndsWithEmptyCursor && page[^1] == Followers[^1]);
        var reply = new JsonObject { ["total"] = Followers.Count, ["count"] = page.Count, ["next_openid"] = isOver ? "" : page[^1] };
        if (page.Count > 0)
        {
            reply["data"] = new JsonObject { ["openid"] = new JsonArray([.. page.Select(id => (JsonNode)id)]) };
        }

        return reply;
    }

    private JsonObject SendTemplate(Received request)
    {
        var body = Body(request, "touser", "template_id", "data", "url?", "client_msg_id?");
        Require(Followers.Contains((string)body["touser"]!), 43004, "require subscribe");
        body["data"]!.AsObject().ToList().ForEach(pair => Fields(pair.Value, "value"));

        var clientId = (string?)body["client_msg_id"] ?? Guid.NewGuid().ToString();
        if (!_clientMessages.TryGetValue(clientId, out var sent) || Now - sent.Time >= TimeSpan.FromMinutes(10))
        {
            // Odd and above 2^53, so a client that goes through a double gets it wrong.
            sent = _clientMessages[clientId] = (Now, 3_000_000_000_000_000_001 + (2 * Delivered.Count));
            Delivered.Add(body);
        }

        return new() { ["errcode"] = 0, ["errmsg"] = "ok", ["msgid"] = sent.Id };
    }
}
