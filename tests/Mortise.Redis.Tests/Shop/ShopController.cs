using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Mortise.Web;

namespace Mortise.Redis.Tests.Shop;

public class ShopController : SiteController
{
    [Get("/open")]
    public string Open() => "open";

    [Get("/get/{key}")]
    public async Task<string> Read(string key) => await Session.GetAsync<string>(key) ?? "nothing";

    [Get("/set/{key}/{value}")]
    public async Task<string> Write(string key, string value)
    {
        // Reading first is what makes a store that saves whole sessions lose a parallel write.
        await Session.GetAsync<string>(key);
        Session.Set(key, value);
        return "set";
    }

    [Get("/renew")]
    public void Renew() => Session.Renew();

    [Get("/end")]
    public void End() => Session.End();

    [Get("/form")]
    public string Form(HttpContext context, IAntiforgery antiforgery) => antiforgery.GetAndStoreTokens(context).RequestToken!;

    [Post("/form")]
    public string Send()
    {
        Flash.Set("note", "saved");
        return "sent";
    }

    [Get("/flash")]
    public async Task<string> Note() => await Flash.TakeAsync("note") ?? "nothing";

    [Get("/token")]
    public async Task<string> Token(ApiApplication api) => await api.Tokens.GetAsync();
}
