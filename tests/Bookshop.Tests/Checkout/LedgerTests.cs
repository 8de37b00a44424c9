using Mortise.Data;

namespace Bookshop.Tests.Checkout;

public class LedgerTests
{
    [Fact]
    public async Task A_charge_that_cannot_be_saved_is_cancelled()
    {
        await using var shop = new ShopFactory();
        var customer = await Customer.JoinAsync(shop.CreateClient());
        await using var scope = shop.Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<Database>();

        (await customer.Buy(bookId: 1)).Is(201);
        await db.ExecuteAsync($"drop table payments");
        (await customer.Buy(bookId: 2)).Is(500);

        Assert.Equal([(16.55m, false), (14.25m, true)], await db.QueryAsync<(decimal, bool)>($"select amount, cancelled from ledger order by rowid"));
    }
}
