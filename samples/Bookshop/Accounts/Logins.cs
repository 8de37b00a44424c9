using System.Net;

namespace Bookshop.Accounts;

/// <summary>Decides who may log in, for the API and the site alike.</summary>
public class Logins(UserRepository users, Passwords passwords, LoginThrottle throttle, IEnumerable<ILoginListener> listeners)
{
    public async Task<User> CheckAsync(Credentials credentials, IPAddress address)
    {
        await throttle.CountAsync(credentials.Username, address);
        var user = await users.FindByNameAsync(credentials.Username);
        var knowsPassword = passwords.Match(user, credentials.Password);
        var succeeded = user is not null && knowsPassword && AllowList.Allows(user.AllowedAddresses, address);
        if (user is not null)
        {
            foreach (var listener in listeners)
            {
                await listener.OnLoginAsync(user, address, succeeded);
            }
        }

        if (user is null || !knowsPassword)
        {
            throw new UnauthorizedException("The username or password is wrong.", "INVALID_CREDENTIALS");
        }

        if (!succeeded)
        {
            throw new ForbiddenException($"This account can't be used from {address}.", "ADDRESS_NOT_ALLOWED");
        }

        await throttle.ClearAsync(credentials.Username, address);
        return user;
    }
}
