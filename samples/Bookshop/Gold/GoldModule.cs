using Bookshop.Checkout;

namespace Bookshop.Gold;

/// <summary>Adds a plan to the checkout, which knows nothing of it.</summary>
[Module]
public partial class GoldModule
{
    [Singleton, Named("gold")]
    public IDiscount Gold() => new PercentOff(Percent: 20, From: 50);
}
