using Bookshop.Catalog;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace Bookshop.Storefront;

/// <summary>The site. Without this module the Bookshop is an API alone.</summary>
[Module]
[Needs<CatalogModule>]
public partial class StorefrontModule : IProvider<IServiceCollection>
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;

    [Singleton]
    public SitePart Layout() => SitePart.Layout(Views.Layout.Create);

    [Singleton]
    public SitePart ErrorPage() => SitePart.ErrorPage(Views.ErrorPage.Create);

    public void Provide(IServiceCollection consumer) => consumer.AddAuthentication(Scheme).AddCookie(cookie =>
    {
        cookie.LoginPath = "/login";
        cookie.ReturnUrlParameter = "returnUrl";
    });
}
