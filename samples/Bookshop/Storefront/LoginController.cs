using Bookshop.Accounts;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.RateLimiting;

namespace Bookshop.Storefront;

[Route("/")]
public class LoginController : SiteController
{
    [Get("login")]
    public Payload LoginForm(string? returnUrl = null) => View(Views.LoginPage.Create(returnUrl));

    [Post("login"), EnableRateLimiting(AccountsModule.RateLimit)]
    public async Task<Payload> LogIn(Credentials credentials, InputErrors errors, Logins logins, [FromQuery] string? returnUrl = null)
    {
        try
        {
            return errors.IsValid
                ? await EnterAsync(await logins.CheckAsync(credentials, HttpContext.ClientAddress), "Welcome back", returnUrl)
                : View(400, Views.LoginPage.Create(returnUrl));
        }
        catch (HttpException refusal) when (refusal.StatusCode < 500)
        {
            errors.Add("", refusal.Message);
            return View(refusal.StatusCode, Views.LoginPage.Create(returnUrl));
        }
    }

    [Get("register")]
    public Payload RegisterForm(string? returnUrl = null) => View(Views.RegisterPage.Create(returnUrl));

    [Post("register"), EnableRateLimiting(AccountsModule.RateLimit)]
    public async Task<Payload> Register(NewUser input, InputErrors errors, Registrar registrar, [FromQuery] string? returnUrl = null)
    {
        try
        {
            return errors.IsValid
                ? await EnterAsync(await registrar.RegisterAsync(input), "Welcome", returnUrl)
                : View(400, Views.RegisterPage.Create(returnUrl));
        }
        catch (ConflictException taken)
        {
            errors.Add(nameof(input.Username), taken.Message);
            return View(409, Views.RegisterPage.Create(returnUrl));
        }
    }

    [Post("logout")]
    public async Task<Payload> LogOut()
    {
        await HttpContext.SignOutAsync();
        Flash.Set("notice", "You have logged out.");
        return Redirect(Links.Shelf.Index(), 303);
    }

    private async Task<Payload> EnterAsync(User user, string greeting, string? returnUrl)
    {
        await HttpContext.SignInAsync(user.ToPrincipal(StorefrontModule.Scheme));
        Flash.Set("notice", $"{greeting}, {user.Username}.");
        return LocalRedirect(returnUrl, status: 303);
    }
}
