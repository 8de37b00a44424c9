using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Endpoint metadata that says which action an endpoint serves, and under which call of <c>MapMortise</c>.</summary>
internal sealed class ActionIdentity(ControllerEndpoints source, ControllerRoutes routes, ActionRoute route)
{
    public ControllerEndpoints Source => source;

    public ControllerRoutes Routes => routes;

    public ActionRoute Route => route;

    public Type Controller => routes.Type;

    public Type? Module => routes.Module;

    public string ControllerName => routes.Name;

    public string ActionName => route.Name;

    public override string ToString() => $"{Controller.FullName}.{ActionName}";
}
