using Bookshop.Catalog;

namespace Bookshop.Checkout;

[Module]
[Needs<CatalogModule>]
[Scoped<Plans>]
[Scoped<Till>]
[Scoped<IPaymentGateway, LocalLedger>]
public partial class CheckoutModule
{
    [Singleton, Named(Plans.Default)]
    public IDiscount Basic() => new PercentOff(Percent: 10, From: 100);

    [Singleton, Named("silver")]
    public IDiscount Silver() => new PercentOff(Percent: 15, From: 75);
}
