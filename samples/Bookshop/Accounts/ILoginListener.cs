using System.Net;

namespace Bookshop.Accounts;

/// <summary>How other modules hear of each attempt to log in to an account that exists.</summary>
public interface ILoginListener
{
    Task OnLoginAsync(User user, IPAddress address, bool succeeded);
}
