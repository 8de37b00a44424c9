namespace Bookshop.Checkout;

/// <summary>Writes charges down in a table. No money moves.</summary>
public class LocalLedger(Database db) : IPaymentGateway
{
    public async Task<string> ChargeAsync(long userId, decimal amount)
    {
        var reference = $"ledger-{Guid.NewGuid():N}";
        await db.ExecuteAsync($"insert into ledger (reference, user_id, amount) values ({reference}, {userId}, {amount})");
        return reference;
    }

    public Task CancelAsync(string reference) => db.ExecuteAsync($"update ledger set cancelled = true where reference = {reference}");
}
