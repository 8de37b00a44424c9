using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Bookshop.Accounts;

public record IssuedToken(string Token, DateTimeOffset Expiry);

/// <summary>A token is a random string. Its hash is in the database, so it works on every node, and a copy of the database gives none away.</summary>
public class ApiTokens(Database db, TimeProvider time)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    public async Task<IssuedToken> IssueAsync(User user)
    {
        var now = time.GetUtcNow();
        var issued = new IssuedToken(Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32)), now + Lifetime);
        await db.ExecuteAsync($"delete from api_tokens where expiry <= {now}");
        await db.ExecuteAsync($"insert into api_tokens (hash, user_id, expiry) values ({Hash(issued.Token)}, {user.Id}, {issued.Expiry})");
        return issued;
    }

    public Task<User?> FindOwnerAsync(string token) => db.QueryFirstOrDefaultAsync<User>(
        $"select users.* from users join api_tokens on user_id = users.id where hash = {Hash(token)} and expiry > {time.GetUtcNow()}");

    private static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
