namespace Bookshop.Tests.Checkout;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public class PaymentApiTests(RunningShop shop)
{
    [Theory]
    [InlineData(null, 99.99, 0)]
    [InlineData(null, 100, 10)]
    [InlineData("basic", 100.05, 10.01)]
    [InlineData("silver", 74.99, 0)]
    [InlineData("silver", 75, 11.25)]
    [InlineData("gold", 49.99, 0)]
    [InlineData("gold", 50, 10)]
    public async Task Each_plan_gets_its_discount_from_its_threshold(string? plan, decimal price, decimal discount)
    {
        var customer = await shop.JoinAsync();
        if (plan is not null)
        {
            (await customer.Put("/api/me/plan", new { plan })).Is(204);
        }

        var payment = (await customer.Buy(await customer.AddBook(price))).Is(201).Json;

        Assert.Equal((price, discount, price - discount), ((decimal)payment["subtotal"], (decimal)payment["discount"], (decimal)payment["total"]));
        Assert.Equal(plan ?? "basic", (string)(await customer.Get("/api/me/plan")).Json["plan"]);
    }

    [Fact]
    public async Task An_order_is_priced_from_the_catalog_alone()
    {
        var payment = await shop.Clerk.Post("/api/payment", """{"total":1,"items":[{"bookId":1,"quantity":2,"price":1},{"bookId":2},{"bookId":1}]}""");

        Assert.Equal((3 * 16.55m) + 14.25m, (decimal)payment.Is(201).Json["total"]);
    }

    [Theory]
    [InlineData("""{}""", "items")]
    [InlineData("""{"items":[]}""", "items")]
    [InlineData("""{"items":[null]}""", "items[0]")]
    [InlineData("""{"items":[{"bookId":1,"quantity":-1}]}""", "items[0].quantity")]
    [InlineData("""{"items":[{"bookId":1},{"bookId":987654}]}""", "items[1].bookId")]
    public async Task A_bad_order_names_its_fault(string order, string field) => (await shop.Clerk.Post("/api/payment", order)).Blames(field);

    [Fact]
    public async Task An_unknown_plan_is_answered_with_the_known_ones() =>
        Assert.Contains("basic, gold, silver", (await shop.Clerk.Put("/api/me/plan", new { plan = "platinum" })).Is(400).Text);

    [Fact]
    public async Task Paying_needs_a_token() => (await shop.Stranger.Buy(1)).Is(401);
}
