using RazorSlices;

namespace Mortise.Web;

/// <summary>The site's shared views, once every module has had its say.</summary>
internal sealed class SiteParts
{
    public SiteParts(IEnumerable<SitePart> parts)
    {
        foreach (var part in parts)
        {
            part.AddTo(this);
        }
    }

    public Func<RazorSlice> Layout { get; set; } = static () => new PlainLayout { Model = null };

    public List<Func<RazorSlice>> Heads { get; } = [];

    public List<Func<RazorSlice>> Feet { get; } = [];

    public Dictionary<int, Func<ErrorReport, RazorSlice>> ErrorPages { get; } = [];

    public Func<ErrorReport, RazorSlice> OtherErrors { get; set; } = static report => new PlainErrorPage { Model = report };

    public Payload ErrorPage(ErrorReport report) => Payload.View(report.StatusCode, ErrorPages.GetValueOrDefault(report.StatusCode, OtherErrors)(report));

    private sealed class PlainLayout : LayoutView
    {
        public override Task ExecuteAsync()
        {
            WriteLiteral(PlainPage.Opening(Page.Title));
            Write(Head);
            WriteLiteral(PlainPage.Middle);
            Write(Body);
            WriteLiteral("</main>\n");
            Write(Foot);
            WriteLiteral(PlainPage.Closing);
            return Task.CompletedTask;
        }
    }

    private sealed class PlainErrorPage : View<ErrorReport>
    {
        public override Task ExecuteAsync()
        {
            Page.Title = Model.Title;
            WriteLiteral(ErrorHtml.Section(Model, Page.Context.Request.PathBase));
            return Task.CompletedTask;
        }
    }
}
