using Mortise.CompilerServices;

namespace Mortise.Web;

public abstract partial class Controller
{
    /// <summary>The values in the query string.</summary>
    protected QueryValues Query => field ??= new RequestBinder(this).QueryValues();

    /// <summary>The request's cookies.</summary>
    protected RequestValues Cookies => field ??= new(this, RequestTrees.OfCookies(Request));

    /// <summary>The values that the route took from the path.</summary>
    protected RequestValues RouteValues => field ??= new(this, RequestTrees.OfRoute(Request));

    /// <summary>The path's segments, by position from 1 or by the segment before.</summary>
    protected SegmentValues Segments => field ??= SegmentValues.Of(this);

    /// <summary>Reads the body, be it JSON or a form. It is read once, however often this is called and whatever the action binds.</summary>
    protected async ValueTask<BodyValues> ReadBodyAsync() => (await RequestBinder.WithBodyAsync(this)).BodyValues();
}
