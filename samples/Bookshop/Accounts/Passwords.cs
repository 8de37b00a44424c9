using Microsoft.AspNetCore.Identity;

namespace Bookshop.Accounts;

public class Passwords(IPasswordHasher<User> hasher)
{
    private static readonly User Nobody = new() { Username = "", Email = "" };

    private string Decoy => field ??= hasher.HashPassword(Nobody, Guid.NewGuid().ToString());

    public void Set(User user, string password) => user.PasswordHash = hasher.HashPassword(user, password);

    /// <summary>With no user, it hashes all the same, so that an unknown name is no quicker to refuse.</summary>
    public bool Match(User? user, string password) =>
        hasher.VerifyHashedPassword(user ?? Nobody, user?.PasswordHash ?? Decoy, password) != PasswordVerificationResult.Failed;
}
