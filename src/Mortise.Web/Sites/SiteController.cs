namespace Mortise.Web;

/// <summary>
/// A controller for pages. Unsafe requests to it need an antiforgery token, unless the action has
/// <c>[RequireAntiforgeryToken(false)]</c>.
/// </summary>
public abstract class SiteController : Controller
{
    /// <summary>The values that the server keeps for this browser.</summary>
    protected Session Session => field ??= Session.Of(HttpContext);

    /// <summary>Session values that are read once, such as a message for the page after a redirect.</summary>
    protected Flash Flash => Session.Flash;
}
