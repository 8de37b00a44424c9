using System.ComponentModel.DataAnnotations;

namespace Bookshop.Notifications;

/// <summary>How a user wants to hear from the shop. Text messages go to the phone, if there is one.</summary>
[Input]
public record Channels(
    bool Email,
    [RegularExpression(@"^\+[1-9][0-9]{6,14}$", ErrorMessage = "Give the number with its country code, such as +12025550143.")] string? Phone = null);

public class ChannelRepository(Database db)
{
    public async Task<Channels> OfAsync(long userId) =>
        await db.QueryFirstOrDefaultAsync<Channels>($"select email, phone from channels where user_id = {userId}") ?? new(Email: true);

    public Task SaveAsync(long userId, Channels channels) => db.ExecuteAsync($"""
        insert into channels (user_id, email, phone) values ({userId}, {channels.Email}, {channels.Phone})
        on conflict (user_id) do update set email = excluded.email, phone = excluded.phone
        """);
}
