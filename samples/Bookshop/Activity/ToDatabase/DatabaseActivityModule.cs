namespace Bookshop.Activity.ToDatabase;

[Module]
[Needs<ActivityModule>]
[Scoped<IActivitySink, DatabaseSink>]
public partial class DatabaseActivityModule;

public class DatabaseSink(Database db) : IActivitySink
{
    public Task WriteAsync(ActivityEntry entry) => db.ExecuteAsync($"insert into activity (at, user_id, text) values ({entry.At}, {entry.UserId}, {entry.Text})");

    public Task<List<ActivityEntry>> ReadAsync(long userId, int count) =>
        db.QueryAsync<ActivityEntry>($"select * from activity where user_id = {userId} order by id desc limit {count}");
}
