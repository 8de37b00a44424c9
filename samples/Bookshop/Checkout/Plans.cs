namespace Bookshop.Checkout;

/// <summary>Which plan each user is on.</summary>
public class Plans(Database db, IReadOnlyDictionary<string, IDiscount> discounts)
{
    public const string Default = "basic";

    /// <summary>A user whose plan has been withdrawn is on the default one.</summary>
    public async Task<string> OfAsync(long userId) =>
        await db.QueryFirstOrDefaultAsync<string>($"select plan from plans where user_id = {userId}") is { } plan && discounts.ContainsKey(plan) ? plan : Default;

    public async Task<IDiscount> DiscountOfAsync(long userId) => discounts[await OfAsync(userId)];

    public Task ChooseAsync(long userId, string plan) => discounts.ContainsKey(plan)
        ? db.ExecuteAsync($"insert into plans (user_id, plan) values ({userId}, {plan}) on conflict (user_id) do update set plan = excluded.plan")
        : throw new InvalidInputException("plan", $"The plans are {string.Join(", ", discounts.Keys.Order())}.");
}
