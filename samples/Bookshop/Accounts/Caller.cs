using System.Globalization;
using System.Security.Claims;

namespace Bookshop.Accounts;

/// <summary>Who makes a request.</summary>
public static class Caller
{
    public static ClaimsPrincipal ToPrincipal(this User user, string scheme) => new(new ClaimsIdentity(
        [new(ClaimTypes.NameIdentifier, user.Id.ToString(CultureInfo.InvariantCulture)), new(ClaimTypes.Name, user.Username)], scheme));

    extension(ClaimsPrincipal principal)
    {
        public long Id => long.Parse(principal.FindFirstValue(ClaimTypes.NameIdentifier) ?? throw new UnauthorizedException(), CultureInfo.InvariantCulture);
    }
}
