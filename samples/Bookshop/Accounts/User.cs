using System.ComponentModel.DataAnnotations.Schema;

namespace Bookshop.Accounts;

[Entity, Table("users")]
public partial class User
{
    public long Id { get; set; }
    public required string Username { get; set; }
    public required string Email { get; set; }
    public string PasswordHash { get; set; } = "";

    /// <summary>An <see cref="AllowList"/>, as text.</summary>
    public string AllowedAddresses { get; set; } = "";

    public static string Normalize(string username) => username.Trim().ToLowerInvariant();
}

public class UserRepository(Database db) : Repository<User>(db)
{
    public Task<User?> FindByNameAsync(string username) => FindFirstAsync(User.Columns.Username.Is(User.Normalize(username)));

    public async Task<User> GetAsync(long id) => await FindAsync(id) ?? throw new UnauthorizedException("The account no longer exists.");
}
