namespace Bookshop.Checkout;

/// <summary>Where a payment provider plugs in.</summary>
public interface IPaymentGateway
{
    /// <returns>The gateway's reference for the charge.</returns>
    Task<string> ChargeAsync(long userId, decimal amount);

    Task CancelAsync(string reference);
}
