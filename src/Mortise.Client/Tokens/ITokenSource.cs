namespace Mortise.Client;

/// <summary>Where new tokens come from. The kit does the caching, and asks once however many calls are waiting.</summary>
public interface ITokenSource
{
    /// <summary>
    /// Everything that tells this source's tokens from another's, such as the account, secret and scopes. Applications with the
    /// same identity and base address share a token through the <see cref="ITokenStore"/>, which sees only a hash of it.
    /// The default is empty, which keeps the token out of the store.
    /// </summary>
    IEnumerable<string> Identity => [];

    /// <summary>Gets a token. If it calls the application's own <see cref="ApiClient"/>, the request must be anonymous.</summary>
    /// <param name="cancellationToken">Cancelled by the time-out or the application's disposal, never by one of the waiting callers.</param>
    Task<AccessToken> FetchAsync(CancellationToken cancellationToken);
}
