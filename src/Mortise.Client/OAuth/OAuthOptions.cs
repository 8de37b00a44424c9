namespace Mortise.Client;

/// <summary>The settings of an OAuth 2 client that uses the client credentials grant (RFC 6749, section 4.4).</summary>
public sealed class OAuthOptions
{
    /// <summary>The authorization server's token endpoint. It must be https or on loopback, unless <see cref="AllowHttp"/> is set.</summary>
    public required Uri TokenEndpoint { get; init; }

    /// <summary>The client's id.</summary>
    public required string ClientId { get; init; }

    /// <summary>The client's secret.</summary>
    public required string ClientSecret { get; init; }

    /// <summary>The scopes to ask for. By default none, which leaves the choice to the server.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>More fields for the token request, such as <c>audience</c> or <c>resource</c>.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether the id and secret go in the form (<c>client_secret_post</c>). The default is HTTP Basic, which every server must accept.</summary>
    public bool SendCredentialsInBody { get; init; }

    /// <summary>Whether the secret may travel over plain http to another machine. The default is false.</summary>
    public bool AllowHttp { get; init; }

    /// <summary>The lifetime assumed when the server gives no <c>expires_in</c>. The default is 5 minutes.</summary>
    public TimeSpan DefaultLifetime { get; init; } = TimeSpan.FromMinutes(5);

    internal OAuthOptions Checked()
    {
        var fault = this switch
        {
            { TokenEndpoint: not { IsAbsoluteUri: true, Scheme: "http" or "https", UserInfo: "", Fragment: "" } } =>
                "TokenEndpoint must be an absolute http or https address with no user name or fragment.",
            { TokenEndpoint: { Scheme: "http", IsLoopback: false }, AllowHttp: false } =>
                "TokenEndpoint is plain http, which would expose the secret. Use https, or set AllowHttp.",
            { ClientId: null or "" } => "ClientId is missing.",
            { ClientSecret: null or "" } => "ClientSecret is missing.",
            { DefaultLifetime.Ticks: <= 0 } => "DefaultLifetime must be positive.",
            _ => null,
        };
        return fault is null ? this : throw new ArgumentException($"{nameof(OAuthOptions)}: {fault}");
    }
}
