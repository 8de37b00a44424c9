namespace Bookshop.Checkout;

/// <summary>What a plan takes off an order. Registering one under a name makes that name a plan.</summary>
public interface IDiscount
{
    decimal For(decimal subtotal);
}

public record PercentOff(int Percent, decimal From) : IDiscount
{
    public decimal For(decimal subtotal) => subtotal >= From ? decimal.Round(subtotal * Percent / 100, 2, MidpointRounding.AwayFromZero) : 0;
}
