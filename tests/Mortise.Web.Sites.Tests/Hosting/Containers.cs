using Guestbook;
using Guestbook.Theme;

namespace Sites.Tests.Hosting;

/// <summary>What the action at <c>/run</c> does in one test.</summary>
public sealed record Script(Func<HttpContext, Task<IResult>> Run);

[Module]
[Import<Script>]
public partial class ScriptModule;

[Route("/run")]
public class ScriptController(Script script) : Controller
{
    public Task<IResult> Index() => script.Run(HttpContext);
}

[Container(typeof(ScriptModule))]
public partial class ApiContainer;

[Container(typeof(ScriptModule), typeof(Sessions.AccountModule))]
public partial class SiteContainer;

[Container(typeof(ScriptModule), typeof(GuestbookModule))]
public partial class GuestbookContainer;

[Container(typeof(ScriptModule), typeof(GuestbookModule), typeof(ThemeModule))]
public partial class ThemedContainer;
