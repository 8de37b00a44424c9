using System.Net;

namespace Bookshop.Accounts;

/// <summary>
/// Gives an address ten tries at an account in a quarter of an hour. The count is in the database, so all nodes share it,
/// and it goes up before the password is checked, so guesses sent together can't slip past it.
/// </summary>
public class LoginThrottle(Database db, TimeProvider time)
{
    private const int MostTries = 10;
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(15);

    public async Task CountAsync(string username, IPAddress address)
    {
        var now = time.GetUtcNow();
        await db.ExecuteAsync($"delete from login_tries where expiry <= {now}");
        var tries = await db.TransactionAsync(() => db.QuerySingleAsync<int>($"""
            insert into login_tries (username, address, tries, expiry) values ({User.Normalize(username)}, {address.ToString()}, 1, {now + Window})
            on conflict (username, address) do update set tries = login_tries.tries + 1
            returning tries
            """));
        if (tries > MostTries)
        {
            throw new TooManyRequestsException("Too many attempts. Try again in 15 minutes.", "TOO_MANY_ATTEMPTS") { Headers = { ["Retry-After"] = "900" } };
        }
    }

    public Task ClearAsync(string username, IPAddress address) =>
        db.ExecuteAsync($"delete from login_tries where username = {User.Normalize(username)} and address = {address.ToString()}");
}
