using Microsoft.AspNetCore.Antiforgery;
using Mortise.Web;

namespace Mortise.Redis.Tests.Shop;

[Module]
[Needs<SiteModule>]
[Import<IAntiforgery>]
public partial class ShopModule(Uri apiAddress)
{
    [Singleton]
    public ApiApplication Api(IServiceProvider host) => new(
        new() { BaseAddress = apiAddress },
        new OAuthModule(new() { TokenEndpoint = new Uri(apiAddress, "token"), ClientId = "shop", ClientSecret = "shop-secret" }),
        ApiParts.FromHost(host));
}
