namespace Mortise.Client;

/// <summary>Makes each attempt's message, puts the token on it, and replays the call when the token is refused.</summary>
internal sealed class TokenHandler(TokenCache tokens, ApiProtocol protocol, ApiOptions options, TimeProvider clock) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var call = ApiCall.Of(request);
        for (var replays = 0; ; replays++)
        {
            var token = call.Request.IsAnonymous ? null : await GetTokenAsync(call, cancellationToken).ConfigureAwait(false);
            var response = await AttemptAsync(call, token, cancellationToken).ConfigureAwait(false);
            if (token is null || call.Error is not { Kind: ApiErrorKind.TokenRefused } error)
            {
                return response;
            }

            var canRenew = tokens.Refuse(token);
            if (!canRenew || replays == options.TokenReplays)
            {
                return response;
            }

            response.Dispose();
            if (!call.CanRepeat)
            {
                throw new ApiException(call.Request, response.StatusCode, error,
                    "the upload was not replayed, because its stream can't rewind; send it again, or use a stream that can seek");
            }

            // The wait follows the refresh, because it is there to let the new token reach all of the API's servers.
            await GetTokenAsync(call, cancellationToken).ConfigureAwait(false);
            await Task.Delay(options.TokenReplayDelay, clock, cancellationToken).ConfigureAwait(false);
        }
    }

    private async Task<HttpResponseMessage> AttemptAsync(ApiCall call, StoredToken? token, CancellationToken cancellationToken)
    {
        using var message = call.CreateAttempt();
        if (token is not null)
        {
            call.AddSecret(token.Value);
            protocol.Authorize(message, token.Value);
        }

        return await base.SendAsync(message, cancellationToken).ConfigureAwait(false);
    }

    private async ValueTask<StoredToken> GetTokenAsync(ApiCall call, CancellationToken cancellationToken)
    {
        call.AwaitsToken = true;
        var token = await tokens.CurrentAsync(cancellationToken).ConfigureAwait(false);
        call.AwaitsToken = false;
        return token;
    }
}
