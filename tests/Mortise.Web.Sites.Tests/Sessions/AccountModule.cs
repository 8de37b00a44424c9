using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace Sites.Tests.Sessions;

[Module]
public partial class AccountModule : IProvider<IServiceCollection>
{
    public void Provide(IServiceCollection consumer)
    {
        consumer.AddAuthentication("Cookies").AddCookie(cookies => cookies.LoginPath = "/account/form");
        consumer.AddAuthorization();
        consumer.AddAuthentication().AddCookie("External");
    }
}

[Route("/account")]
public class AccountController : SiteController
{
    [Get("form")]
    public Payload Form() => View(Views.Pages.Token.Create());

    [Post("login")]
    public async Task<Payload> Login(string name, string? returnUrl, bool remember = false)
    {
        var user = new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Name, name)], "password"));
        await HttpContext.SignInAsync(user, new() { IsPersistent = remember });
        return LocalRedirect(returnUrl);
    }

    [Post("logout")]
    public async Task<Payload> Logout()
    {
        Flash.Set("notice", "You are signed out.");
        await HttpContext.SignOutAsync();
        return Redirect("/");
    }

    [Get("me"), Authorize]
    public string Me() => User.Identity.Name;

    [Get("admin"), Authorize(Roles = "admin")]
    public string Admin() => "secret";

    [Get("notice")]
    public async Task<string> Notice() => await Flash.TakeAsync("notice") ?? "none";

    [Post("hook"), RequireAntiforgeryToken(false)]
    public string Hook() => "taken";
}

public record Basket(List<long> Books);

[Route("/basket")]
public class BasketController : Controller
{
    public async Task<Basket> Index(Session session) => await session.GetAsync<Basket>("basket") ?? new([]);

    [Post("{book}")]
    public async Task Add(long book, Session session)
    {
        var basket = await session.GetAsync<Basket>("basket") ?? new([]);
        basket.Books.Add(book);
        session.Set("basket", basket);
    }

    [Post("ping")]
    public string Ping() => "pong";
}

/// <summary>Changes the session by GET, so that tests of the session itself need no token.</summary>
[Route("/values")]
public class ValueController : SiteController
{
    [Get("get/{key}")]
    public async Task<string> Read(string key) => await Session.GetAsync<string>(key) ?? "none";

    [Get("set/{key}/{value}")]
    public void Write(string key, string value) => Session.Set(key, value);

    [Get("remove/{key}")]
    public void Remove(string key) => Session.Remove(key);

    [Get("flash/{text}")]
    public void Leave(string text) => Flash.Set("notice", text);

    [Get("renew")]
    public void Renew() => Session.Renew();

    [Get("end")]
    public void End() => Session.End();
}
