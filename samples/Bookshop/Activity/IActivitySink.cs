namespace Bookshop.Activity;

public record ActivityEntry(DateTimeOffset At, long UserId, string Text);

public interface IActivitySink
{
    Task WriteAsync(ActivityEntry entry);

    /// <summary>A user's last entries, newest first.</summary>
    Task<List<ActivityEntry>> ReadAsync(long userId, int count);
}
