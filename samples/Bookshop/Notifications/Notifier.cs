using System.ComponentModel.DataAnnotations;
using Bookshop.Accounts;
using Bookshop.Api;

namespace Bookshop.Notifications;

[Input]
public record Notice([Required, StringLength(200), OneLine] string Subject, [Required, StringLength(2000)] string Text);

public record Delivery(string Channel, bool Sent);

/// <summary>Sends a notice on each channel that the user has chosen. One that fails or hangs stops neither the others nor the caller.</summary>
public partial class Notifier(ChannelRepository choices, IEmailSender email, ISmsSender sms, TimeProvider time, ILogger<Notifier> logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public async Task<Delivery[]> SendAsync(User user, Notice notice)
    {
        var channels = await choices.OfAsync(user.Id);
        var deliveries = new List<Task<Delivery>>();
        if (channels.Email)
        {
            deliveries.Add(TryAsync("email", stop => email.SendAsync(user.Email, notice.Subject, notice.Text, stop)));
        }

        if (channels.Phone is { Length: > 0 } phone)
        {
            deliveries.Add(TryAsync("sms", stop => sms.SendAsync(phone, $"{notice.Subject}: {notice.Text}", stop)));
        }

        return await Task.WhenAll(deliveries);
    }

    private async Task<Delivery> TryAsync(string channel, Func<CancellationToken, Task> send)
    {
        using var deadline = new CancellationTokenSource(Patience, time);
        try
        {
            await send(deadline.Token);
            return new(channel, Sent: true);
        }
        catch (Exception exception)
        {
            LogFailure(exception, channel);
            return new(channel, Sent: false);
        }
    }

    [LoggerMessage(LogLevel.Error, "A notice could not be sent by {Channel}.")]
    private partial void LogFailure(Exception exception, string channel);
}
