using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Mortise.Client.Fakes;

/// <summary>
/// WeChat's API as its documentation and its users' reports describe it, at its strictest and least tidy: it refuses whatever
/// the real one is said to refuse, and any field that it doesn't know, and it never declares a content type properly.
/// </summary>
public sealed partial class FakeWeChat(TimeProvider clock) : LoopbackServer
{
    public const string AppId = "wx5f3a";
    public const string Secret = "s3cr3t/+&= 密";

    private readonly Lock _gate = new();
    private int _replies;

    public static RequestDelegate Error(int code, string message = "rid: 5f-3a") =>
        Answers.Text(new JsonObject { ["errcode"] = code, ["errmsg"] = message }.ToJsonString(), type: "text/plain");

    protected override RequestDelegate Answer(Received request)
    {
        if (request.Method == "POST" && !request.Headers.ContainsKey("Content-Length"))
        {
            return Answers.Status(412);
        }

        lock (_gate)
        {
            try
            {
                var reply = Route(request);
                return reply as RequestDelegate
                    ?? Answers.Text(((JsonNode)reply).ToJsonString(), type: _replies++ % 2 == 0 ? "text/plain" : "application/json;encoding=utf-8");
            }
            catch (Refusal refusal)
            {
                return Error(refusal.Code, refusal.Message);
            }
            catch (Exception fault) when (fault is JsonException or InvalidOperationException or FormatException)
            {
                return Error(47001, "data format error");
            }
        }
    }

    private static void Require(bool condition, int code, string message)
    {
        if (!condition)
        {
            throw new Refusal(code, message);
        }
    }

    /// <summary>Checks that exactly these fields are present, none of them null. A name that ends in ? is optional.</summary>
    private static JsonObject Fields(JsonNode? node, params string[] names)
    {
        Require(node is JsonObject, 47001, "data format error");
        var fields = node!.AsObject();
        Require(names.All(name => name.EndsWith('?') || fields.ContainsKey(name)), 47001, "missing field");
        Require(fields.All(pair => pair.Value is not null && names.Any(name => name.TrimEnd('?') == pair.Key)), 47001, "unknown or null field");
        return fields;
    }

    private static JsonObject Body(Received request, params string[] names)
    {
        Require(request.Method == "POST", 43002, "require POST method");
        Require(!UnicodeEscape().IsMatch(request.Text), 40033, "invalid charset");
        return Fields(JsonNode.Parse(request.Text), names);
    }

    private static JsonObject Query(Received request, params string[] names)
    {
        Require(request.Method == "GET", 43001, "require GET method");
        var pairs = request.Query.Where(pair => pair.Key != "access_token");
        return Fields(new JsonObject(pairs.Select(pair => KeyValuePair.Create(pair.Key, pair.Value == "" ? null : (JsonNode)pair.Value))), names);
    }

    private static JsonObject Ok() => new() { ["errcode"] = 0, ["errmsg"] = "ok" };

    [GeneratedRegex(@"(?<!\\)(\\\\)*\\u")]
    private static partial Regex UnicodeEscape();

    private object Route(Received request)
    {
        var isOpen = request.Path is "/cgi-bin/stable_token" or "/cgi-bin/token" or "/sns/jscode2session";
        Require(isOpen != request.Query.ContainsKey("access_token"), 41001, "access_token missing, or sent where it has no place");
        Require(!request.Headers.ContainsKey("Authorization"), 47001, "unexpected Authorization");
        if (!isOpen)
        {
            CheckToken(request.Query["access_token"]);
        }

        return request.Path switch
        {
            "/cgi-bin/stable_token" => StableToken(request),
            "/cgi-bin/token" => ClassicToken(request),
            "/cgi-bin/ticket/getticket" => GetTicket(request),
            "/sns/jscode2session" => Login(request),
            "/cgi-bin/menu/create" => CreateMenu(request),
            "/cgi-bin/menu/get" => GetMenu(request),
            "/cgi-bin/menu/delete" => DeleteMenu(request),
            "/cgi-bin/get_current_selfmenu_info" => CurrentMenu(request),
            "/cgi-bin/user/info" => Profile(Query(request, "openid", "lang?")),
            "/cgi-bin/user/get" => ListUsers(request),
            "/cgi-bin/user/info/batchget" => BatchUsers(request),
            "/cgi-bin/message/template/send" => SendTemplate(request),
            "/cgi-bin/media/upload" => Upload(request),
            "/cgi-bin/media/get" => Download(request),
            "/cgi-bin/qrcode/create" => CreateQrCode(request),
            _ => throw new Refusal(40066, "invalid url"),
        };
    }

    private sealed class Refusal(int code, string message) : Exception(message)
    {
        public int Code => code;
    }
}
