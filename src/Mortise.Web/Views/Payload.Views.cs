using RazorSlices;

namespace Mortise.Web;

public abstract partial class Payload
{
    /// <summary>A page in the site's layout, with status 200: <c>View(Views.BookPage.Create(book))</c>. It answers one request.</summary>
    public static Payload View(RazorSlice view) => new ViewPayload(null, view, hasLayout: true);

    /// <summary>A page in the site's layout. It answers one request.</summary>
    public static Payload View(int status, RazorSlice view) => new ViewPayload(status, view, hasLayout: true);

    /// <summary>A view with no layout around it, such as a part of a page that a script asked for.</summary>
    public static Payload PartialView(RazorSlice view) => new ViewPayload(null, view, hasLayout: false);
}
