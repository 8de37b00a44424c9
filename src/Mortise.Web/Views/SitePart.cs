using RazorSlices;

namespace Mortise.Web;

/// <summary>
/// A view that a module gives the whole site. Register each as a singleton. Of layouts, and of pages for one status, the one
/// loaded last wins; heads and feet all show, in load order.
/// </summary>
public sealed class SitePart
{
    private SitePart(Action<SiteParts> addTo, Delegate create)
    {
        ArgumentNullException.ThrowIfNull(create);
        AddTo = addTo;
    }

    internal Action<SiteParts> AddTo { get; }

    /// <summary>The layout around every page: <c>SitePart.Layout(Views.Layout.Create)</c>.</summary>
    public static SitePart Layout(Func<RazorSlice> create) => new(site => site.Layout = create, create);

    /// <summary>A partial for the head of every page.</summary>
    public static SitePart Head(Func<RazorSlice> create) => new(site => site.Heads.Add(create), create);

    /// <summary>A partial for the foot of every page.</summary>
    public static SitePart Foot(Func<RazorSlice> create) => new(site => site.Feet.Add(create), create);

    /// <summary>The page that browsers get for one error status.</summary>
    public static SitePart ErrorPage(int status, Func<ErrorReport, RazorSlice> create)
    {
        HttpException.CheckStatus(status);
        return new(site => site.ErrorPages[status] = create, create);
    }

    /// <summary>The page that browsers get for every error status that has none of its own.</summary>
    public static SitePart ErrorPage(Func<ErrorReport, RazorSlice> create) => new(site => site.OtherErrors = create, create);
}
