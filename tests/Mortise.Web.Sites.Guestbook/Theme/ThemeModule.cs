using Mortise;
using Mortise.Web;

namespace Guestbook.Theme;

[Module]
public partial class ThemeModule
{
    [Singleton]
    public SitePart Layout() => SitePart.Layout(Views.Layout.Create);

    [Singleton]
    public SitePart Styles() => SitePart.Head(Views.Styles.Create);

    public static RazorSlices.RazorSlice Frame() => Views.Layout.Create();
}
