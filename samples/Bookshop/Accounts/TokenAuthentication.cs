using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;

namespace Bookshop.Accounts;

/// <summary>The action needs <c>Authorization: Bearer</c>. The site's cookie won't do, so another site can't call it in a visitor's name.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class RequireTokenAttribute : AuthorizeAttribute
{
    public RequireTokenAttribute() => AuthenticationSchemes = TokenAuthentication.Name;
}

public class TokenAuthentication(ApiTokens tokens, IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logging, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logging, encoder)
{
    public const string Name = "Bearer";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var header = Request.Headers.Authorization.ToString();
        if (!header.StartsWith(Name + " ", StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        return await tokens.FindOwnerAsync(header[Name.Length..].Trim()) is { } user && AllowList.Allows(user.AllowedAddresses, Context.ClientAddress)
            ? AuthenticateResult.Success(new(user.ToPrincipal(Name), Name))
            : AuthenticateResult.Fail("The token is unknown, expired, or used from an address that its owner doesn't allow.");
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = Name;
        return base.HandleChallengeAsync(properties);
    }
}
