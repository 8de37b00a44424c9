using RazorSlices;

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

    /// <inheritdoc cref="Payload.View(RazorSlice)"/>
    protected static Payload View(RazorSlice view) => Payload.View(view);

    /// <inheritdoc cref="Payload.View(int, RazorSlice)"/>
    protected static Payload View(int status, RazorSlice view) => Payload.View(status, view);

    /// <inheritdoc cref="Payload.PartialView"/>
    protected static Payload PartialView(RazorSlice view) => Payload.PartialView(view);
}
