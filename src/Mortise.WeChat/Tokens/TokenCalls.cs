using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>The two token calls, <c>stable_token</c> and <c>token</c>. Their tokens are separate, so they are cached apart.</summary>
internal sealed class TokenCalls(WeChatOptions options, ApiClient client) : ITokenSource
{
    public IEnumerable<string> Identity => [options.UseStableToken ? "stable_token" : "token", options.AppId, options.Secret ?? ""];

    public async Task<AccessToken> FetchAsync(CancellationToken cancellationToken) =>
        AccessToken.From(await client.SendAsync(options.UseStableToken ? Stable(force: false) : Classic(), cancellationToken).ConfigureAwait(false));

    public async Task<AccessToken> ForceAsync(CancellationToken cancellationToken) =>
        AccessToken.From(await client.SendAsync(Stable(force: true), cancellationToken).ConfigureAwait(false));

    private ApiRequest Stable(bool force) => new(HttpMethod.Post, "cgi-bin/stable_token")
    {
        Body = ApiBody.Json(new("client_credential", options.AppId, options.RequiredSecret, force ? true : null), WeChatJson.Default.StableTokenRequest),
        IsIdempotent = !force,
        IsAnonymous = true,
        Secrets = [options.RequiredSecret],
    };

    private ApiRequest Classic() => new(HttpMethod.Get, $"cgi-bin/token?grant_type=client_credential&appid={options.AppId}&secret={options.RequiredSecret}")
    {
        // Each call makes a new token, and spends one of 2,000 a day.
        IsIdempotent = false,
        IsAnonymous = true,
        Secrets = [options.RequiredSecret],
    };
}

internal sealed record StableTokenRequest(string GrantType, string Appid, string Secret, bool? ForceRefresh);
