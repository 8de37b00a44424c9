using Bookshop.Accounts;

namespace Bookshop.Checkout;

[Route("/api"), RequireToken]
public class CheckoutController : Controller
{
    /// <summary>Pays for books at the catalog's prices, less your plan's discount.</summary>
    [Post("payment")]
    public async Task<Payload> Pay(Order order, Till till) => Json(201, await till.PayAsync(User.Id, order));

    /// <summary>Shows your plan.</summary>
    [Get("me/plan")]
    public async Task<PlanChoice> Plan(Plans plans) => new(await plans.OfAsync(User.Id));

    /// <summary>Changes your plan. In this sample, all plans are free.</summary>
    [Put("me/plan")]
    public Task Choose(PlanChoice choice, Plans plans) => plans.ChooseAsync(User.Id, choice.Plan);
}
