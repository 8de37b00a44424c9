using Microsoft.AspNetCore.RateLimiting;

namespace Bookshop.Accounts;

[Route("/api")]
public class AccountController(UserRepository users) : Controller
{
    /// <summary>Opens an account.</summary>
    [Post("users"), EnableRateLimiting(AccountsModule.RateLimit), ProducesResponseType(409)]
    public async Task<Payload> Register(NewUser input, Registrar registrar) => Json(201, Account.Of(await registrar.RegisterAsync(input)));

    /// <summary>Gives a token that lasts an hour.</summary>
    [Post("token"), EnableRateLimiting(AccountsModule.RateLimit), ProducesResponseType(401), ProducesResponseType(403)]
    public async Task<Payload> Token(Credentials credentials, Logins logins, ApiTokens tokens)
    {
        var user = await logins.CheckAsync(credentials, HttpContext.ClientAddress);
        return Json(await tokens.IssueAsync(user)).WithHeader("Cache-Control", "no-store");
    }

    /// <summary>Shows your account.</summary>
    [Get("me"), RequireToken]
    public async Task<Account> Me() => Account.Of(await users.GetAsync(User.Id));

    /// <summary>Limits your account to these addresses and networks. An empty list allows all.</summary>
    [Put("me/addresses"), RequireToken]
    public async Task<Account> Allow(AllowedAddresses input)
    {
        var user = await users.GetAsync(User.Id);
        user.AllowedAddresses = AllowList.Join(input.Addresses);
        return AllowList.Allows(user.AllowedAddresses, HttpContext.ClientAddress)
            ? Account.Of(await users.SaveAsync(user))
            : throw new InvalidInputException("addresses", $"The list would lock you out, since you call from {HttpContext.ClientAddress}.");
    }
}
