using System.Text.Json.Nodes;

namespace Mortise.Client.Fakes;

public sealed partial class FakeWeChat
{
    /// <summary>The ticket of WeChat's published signature example.</summary>
    public const string Ticket = "sM4AOVdWfPE4DxkXGEs8VMCPGGVi4C3VM0P37wVUCFvkVAy_90u5h9nbSlYy3-Sl-HhTdfl2fzFy1AOcHKP7qg";
    public const string SessionKey = "tiihtNczf5v6AKRyjwEUhQ==";

    private readonly Dictionary<string, DateTimeOffset> _expiries = [];
    private readonly Dictionary<(string Call, string AppId), string> _latest = [];
    private readonly List<DateTimeOffset> _forced = [];
    private readonly List<DateTimeOffset> _classic = [];
    private readonly HashSet<string> _usedCodes = [];
    private int _issued;

    public Dictionary<string, string> Accounts { get; } = new() { [AppId] = Secret };

    public int TokenCalls => To("/cgi-bin/stable_token").Count + To("/cgi-bin/token").Count;

    private DateTimeOffset Now => clock.GetUtcNow();

    public void RevokeTokens()
    {
        lock (_gate)
        {
            _expiries.Clear();
            _latest.Clear();
        }
    }

    private void CheckToken(string token)
    {
        Require(_expiries.TryGetValue(token, out var expiry), 40001, $"invalid credential, access_token {token} is invalid or not latest");
        Require(Now < expiry, 42001, "access_token expired");
    }

    private string CheckAccount(JsonObject fields, string grantType)
    {
        var appId = (string)fields["appid"]!;
        Require((string?)fields["grant_type"] == grantType, 40002, "invalid grant_type");
        Require(Accounts.TryGetValue(appId, out var secret), 40013, "invalid appid");
        Require((string?)fields["secret"] == secret, 40001, $"invalid credential, secret {fields["secret"]} is wrong");
        return appId;
    }

    private JsonObject StableToken(Received request)
    {
        var body = Body(request, "grant_type", "appid", "secret", "force_refresh?");
        var key = ("stable", CheckAccount(body, "client_credential"));
        if ((bool?)body["force_refresh"] == true)
        {
            Require(_forced.Count(time => Now - time < TimeSpan.FromDays(1)) < 20, 45009, "reach max api daily quota limit");
            Require(_forced.TrueForAll(time => Now - time >= TimeSpan.FromSeconds(30)), 45011, "api minute-quota reach limit");
            _forced.Add(Now);
            _expiries.Remove(_latest.GetValueOrDefault(key, ""));
            return Issue(key);
        }

        return _latest.TryGetValue(key, out var token) && _expiries[token] - Now >= TimeSpan.FromMinutes(5) ? Describe(token) : Issue(key);
    }

    private JsonObject ClassicToken(Received request)
    {
        var key = ("classic", CheckAccount(Query(request, "grant_type", "appid", "secret"), "client_credential"));
        Require(_classic.Count(time => Now - time < TimeSpan.FromDays(1)) < 2000, 45009, "reach max api daily quota limit");
        _classic.Add(Now);
        if (_latest.TryGetValue(key, out var old) && _expiries[old] > Now.AddMinutes(5))
        {
            _expiries[old] = Now.AddMinutes(5);
        }

        return Issue(key);
    }

    private JsonObject Issue((string Call, string AppId) key)
    {
        var token = _latest[key] = $"TOKEN_{key.AppId}_{++_issued}+/=";
        _expiries[token] = Now.AddHours(2);
        return Describe(token);
    }

    private JsonObject Describe(string token) => new() { ["access_token"] = token, ["expires_in"] = (int)(_expiries[token] - Now).TotalSeconds };

    private JsonObject GetTicket(Received request)
    {
        Require((string?)Query(request, "type")["type"] == "jsapi", 40097, "invalid args");
        return new() { ["errcode"] = 0, ["errmsg"] = "ok", ["ticket"] = Ticket, ["expires_in"] = 7200 };
    }

    private JsonObject Login(Received request)
    {
        var query = Query(request, "appid", "secret", "js_code", "grant_type");
        CheckAccount(query, "authorization_code");
        Require(_usedCodes.Add((string)query["js_code"]!), 40163, $"code {query["js_code"]} been used");
        return new() { ["openid"] = "oMini", ["session_key"] = SessionKey, ["unionid"] = "uMini" };
    }
}
