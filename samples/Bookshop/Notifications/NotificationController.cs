using Bookshop.Accounts;
using Microsoft.AspNetCore.RateLimiting;

namespace Bookshop.Notifications;

[Route("/api"), RequireToken]
public class NotificationController : Controller
{
    /// <summary>Sends you a notice on each of your channels, and says how each went.</summary>
    [Post("notify"), EnableRateLimiting(AccountsModule.RateLimit)]
    public async Task<Delivery[]> Notify(Notice notice, UserRepository users, Notifier notifier)
    {
        var deliveries = await notifier.SendAsync(await users.GetAsync(User.Id), notice);
        return deliveries.Length > 0 && !deliveries.Any(delivery => delivery.Sent)
            ? throw new HttpException(502, "None of your channels took the notice.", "NOT_SENT")
            : deliveries;
    }

    /// <summary>Shows your channels.</summary>
    [Get("me/channels")]
    public Task<Channels> Show(ChannelRepository choices) => choices.OfAsync(User.Id);

    /// <summary>Chooses your channels.</summary>
    [Put("me/channels")]
    public Task Choose(Channels channels, ChannelRepository choices) => choices.SaveAsync(User.Id, channels);
}
