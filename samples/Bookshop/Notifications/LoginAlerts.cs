using System.Net;
using Bookshop.Accounts;

namespace Bookshop.Notifications;

public class LoginAlerts(Notifier notifier) : ILoginListener
{
    public Task OnLoginAsync(User user, IPAddress address, bool succeeded) => notifier.SendAsync(user, succeeded
        ? new("New login", $"You logged in as {user.Username} from {address}.")
        : new("Failed login", $"Someone at {address} failed to log in as {user.Username}."));
}
