using System.Net;
using Bookshop.Accounts;

namespace Bookshop.Activity;

public partial class ActivityLog(IActivitySink sink, TimeProvider time, ILogger<ActivityLog> logger) : ILoginListener
{
    /// <summary>What is recorded has already happened, so a failing sink must not tell the user that it didn't.</summary>
    public async Task RecordAsync(long userId, string text)
    {
        try
        {
            await sink.WriteAsync(new(time.GetUtcNow(), userId, text));
        }
        catch (Exception exception)
        {
            LogLost(exception, userId);
        }
    }

    public Task OnLoginAsync(User user, IPAddress address, bool succeeded) =>
        RecordAsync(user.Id, succeeded ? $"Logged in from {address}" : $"Failed to log in from {address}");

    [LoggerMessage(LogLevel.Error, "An activity of user {UserId} was not recorded.")]
    private partial void LogLost(Exception exception, long userId);
}
