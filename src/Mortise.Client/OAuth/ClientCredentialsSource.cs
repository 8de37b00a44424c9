using System.Text;

namespace Mortise.Client;

/// <summary>Gets tokens by RFC 6749's client credentials grant.</summary>
internal sealed class ClientCredentialsSource(OAuthOptions options, ApiClient client) : ITokenSource
{
    public IEnumerable<string> Identity =>
    [
        "oauth", options.TokenEndpoint.AbsoluteUri, options.ClientId, options.ClientSecret, string.Join(' ', options.Scopes.Order(StringComparer.Ordinal)),
        .. options.Parameters.OrderBy(pair => pair.Key, StringComparer.Ordinal).SelectMany(pair => new[] { pair.Key, pair.Value }),
    ];

    public async Task<AccessToken> FetchAsync(CancellationToken cancellationToken)
    {
        var request = CreateRequest();
        ApiReply reply;
        try
        {
            reply = await client.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }
        catch (ApiException fault) when (fault is { Kind: ApiErrorKind.Rejected, Code: not null, StatusCode: { } status })
        {
            // Each error of section 5.2 means that the client or its request is set up wrongly, and most come as a 400.
            throw new ApiException(request, status, new(ApiErrorKind.Configuration, fault.Code, fault.ApiMessage));
        }

        // Section 7.1: a client must not use a token of a type that it doesn't understand.
        return reply.Field("token_type") is { } type && !type.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? throw reply.Unreadable("The reply's token_type is not Bearer.")
            : AccessToken.From(reply, defaultLifetime: options.DefaultLifetime);
    }

    private ApiRequest CreateRequest()
    {
        // Section 2.3.1: both halves are form-encoded before they are joined, so a colon or a non-ASCII letter survives.
        var basic = Convert.ToBase64String(Encoding.ASCII.GetBytes($"{Uri.EscapeDataString(options.ClientId)}:{Uri.EscapeDataString(options.ClientSecret)}"));
        var form = new Dictionary<string, string>(options.Parameters) { ["grant_type"] = "client_credentials" };
        if (options.Scopes.Count > 0)
        {
            form["scope"] = string.Join(' ', options.Scopes);
        }

        if (options.SendCredentialsInBody)
        {
            form["client_id"] = options.ClientId;
            form["client_secret"] = options.ClientSecret;
        }

        var request = new ApiRequest(HttpMethod.Post, options.TokenEndpoint.AbsoluteUri)
        {
            Body = ApiBody.Form(form),
            IsAnonymous = true,
            Secrets = [options.ClientSecret, basic],
            Headers = { ["Accept"] = "application/json" },
        };
        if (!options.SendCredentialsInBody)
        {
            request.Headers["Authorization"] = $"Basic {basic}";
        }

        return request;
    }
}
