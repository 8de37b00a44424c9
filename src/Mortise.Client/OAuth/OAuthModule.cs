namespace Mortise.Client;

/// <summary>Gives an application its tokens by the OAuth 2 client credentials grant.</summary>
/// <param name="options">The client's settings.</param>
/// <exception cref="ArgumentException">A setting is missing or wrong.</exception>
[Module]
public sealed partial class OAuthModule(OAuthOptions options)
{
    private readonly OAuthOptions _options = (options ?? throw new ArgumentNullException(nameof(options))).Checked();

    [Singleton]
    internal ITokenSource Source(ApiClient client) => new ClientCredentialsSource(_options, client);
}
