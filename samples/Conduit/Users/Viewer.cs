using System.Globalization;
using System.Security.Claims;

namespace Conduit.Users;

public static class Viewer
{
    extension(ClaimsPrincipal principal)
    {
        /// <summary>The id of the user who makes the request. For a visitor it is 0, which no user has.</summary>
        public long Id => long.Parse(principal.FindFirstValue(ClaimTypes.NameIdentifier) ?? "0", CultureInfo.InvariantCulture);
    }
}
