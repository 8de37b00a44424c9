using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>Signs pages for the JS-SDK. Its ticket is cached and shared in the same way as the token.</summary>
/// <param name="options">The account's settings.</param>
/// <param name="client">The application's base client.</param>
/// <param name="tokens">The application's tokens.</param>
/// <param name="clock">The source of timestamps.</param>
public sealed class JsSdkClient(WeChatOptions options, ApiClient client, TokenCache tokens, TimeProvider clock)
{
    private readonly TokenCache _tickets = tokens.For(new TicketSource(options, client));

    /// <summary>Signs a page.</summary>
    /// <param name="url">The page's address exactly as the browser has it. It is cut at <c>#</c>, and otherwise signed as given.</param>
    /// <param name="nonce">The text to sign with it. The default is 16 random letters and digits.</param>
    /// <param name="cancellationToken">Stops the wait for a ticket.</param>
    [SuppressMessage("Security", "CA5350", Justification = "WeChat defines the signature as SHA-1.")]
    public async Task<JsSdkSignature> SignAsync(string url, string? nonce = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        var ticket = await _tickets.GetAsync(cancellationToken).ConfigureAwait(false);
        var timestamp = clock.GetUtcNow().ToUnixTimeSeconds();
        nonce ??= RandomNumberGenerator.GetString("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789", 16);

        var text = string.Create(CultureInfo.InvariantCulture, $"jsapi_ticket={ticket}&noncestr={nonce}&timestamp={timestamp}&url={url.Split('#')[0]}");
        return new(options.AppId, timestamp, nonce, Convert.ToHexStringLower(SHA1.HashData(Encoding.UTF8.GetBytes(text))));
    }

    private sealed class TicketSource(WeChatOptions options, ApiClient client) : ITokenSource
    {
        // With no secret, nothing shows that this application may have the account's ticket, so it isn't shared.
        public IEnumerable<string> Identity => options.Secret is { Length: > 0 } secret ? ["jsapi_ticket", options.AppId, secret] : [];

        public async Task<AccessToken> FetchAsync(CancellationToken cancellationToken) =>
            AccessToken.From(await client.SendAsync(new(HttpMethod.Get, "cgi-bin/ticket/getticket?type=jsapi"), cancellationToken).ConfigureAwait(false), "ticket");
    }
}
