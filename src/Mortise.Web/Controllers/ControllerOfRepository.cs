using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>A controller that works on one repository, with no constructor to write.</summary>
/// <typeparam name="TRepository">Any service. The build fails if no module provides it.</typeparam>
public abstract class Controller<TRepository> : Controller
    where TRepository : class
{
    /// <summary>The repository, taken from the request's scope on first use.</summary>
    protected TRepository Repository => field ??= Services.Get<TRepository>(HttpContext.RequestServices, null);
}
