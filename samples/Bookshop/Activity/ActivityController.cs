using Bookshop.Accounts;

namespace Bookshop.Activity;

[Route("/api/activity"), RequireToken]
public class ActivityController(IActivitySink sink) : Controller
{
    /// <summary>Lists the last 50 things that you did, newest first.</summary>
    public Task<List<ActivityEntry>> Index() => sink.ReadAsync(User.Id, 50);
}
