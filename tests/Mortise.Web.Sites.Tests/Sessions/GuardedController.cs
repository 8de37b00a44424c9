using Microsoft.AspNetCore.Authorization;

namespace Sites.Tests.Sessions;

[Route("/guarded"), Authorize]
public class GuardedController : Controller
{
    public string Index() => "secret";

    [Get("download"), AllowCookieRedirect]
    public string Download() => "secret";
}
