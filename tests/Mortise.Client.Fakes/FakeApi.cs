using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace Mortise.Client.Fakes;

/// <summary>An ordinary API. <c>/token</c> issues bearer tokens, and any other path needs one and answers with it.</summary>
public sealed class FakeApi : LoopbackServer
{
    private readonly ConcurrentDictionary<string, bool> _valid = new();
    private int _issued;

    public int TokenSeconds { get; set; } = 3600;

    public int TokenCalls => To("/token").Count;

    public void RevokeTokens() => _valid.Clear();

    public void Accept(string token) => _valid[token] = true;

    public OAuthModule Credentials(string clientId = "shop", string secret = "shop-secret") =>
        new(new() { TokenEndpoint = new Uri(Address, "token"), ClientId = clientId, ClientSecret = secret });

    protected override RequestDelegate Answer(Received request)
    {
        if (request.Path == "/token")
        {
            var issued = $"token-{Interlocked.Increment(ref _issued)}";
            Accept(issued);
            return Answers.Text($$"""{"access_token":"{{issued}}","token_type":"Bearer","expires_in":{{TokenSeconds}}}""");
        }

        return request.Headers.GetValueOrDefault("Authorization")?.Split(' ') is ["Bearer", var token] && _valid.ContainsKey(token)
            ? Answers.Text($$"""{"token":"{{token}}"}""")
            : Answers.Text("""{"error":"invalid_token","error_description":"Not a valid token."}""", 401);
    }
}
