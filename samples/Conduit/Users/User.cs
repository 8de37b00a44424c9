using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Conduit.Users;

[Entity, Table("users")]
public partial class User
{
    public long Id { get; set; }
    public required string Username { get; set; }
    public required string Email { get; set => field = Normalize(value); }
    public string PasswordHash { get; set; } = "";
    public string Bio { get; set; } = "";
    public string Image { get; set; } = "";

    /// <summary>Keeps an edit of the bio from undoing a change of password that was made at the same time.</summary>
    [ConcurrencyCheck]
    public int Version { get; set; }

    public static string Normalize(string email) => email.Trim().ToLowerInvariant();
}

public class UserRepository(Database db) : Repository<User>(db)
{
    public Task<User?> FindByEmailAsync(string email) => FindFirstAsync(User.Columns.Email.Is(User.Normalize(email)));

    public Task<User?> FindByNameAsync(string username) => FindFirstAsync(User.Columns.Username.Is(username));

    /// <summary>The unique indexes decide, so two requests that race can't both have a name.</summary>
    public async Task<User> SaveUniqueAsync(User user)
    {
        try
        {
            return await SaveAsync(user);
        }
        catch (DuplicateKeyException duplicate)
        {
            var isEmail = await ExistsAsync(User.Columns.Email.Is(user.Email) & User.Columns.Id.IsNot(user.Id));
            throw new ConflictException($"{(isEmail ? "email" : "username")} has already been taken", innerException: duplicate);
        }
    }
}
