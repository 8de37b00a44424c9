namespace Mortise.Client;

/// <summary>Stands in until a module provides a source, so that an API with no tokens, or with tokens set by hand, needs none.</summary>
internal sealed class NoTokenSource : ITokenSource
{
    public Task<AccessToken> FetchAsync(CancellationToken cancellationToken) => throw new ApiException(
        ApiErrorKind.Configuration,
        "The call needs a token, and no module provides an ITokenSource. Provide one, call Tokens.Set, or mark the request IsAnonymous.");
}
