using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Endpoint metadata that says which action an endpoint serves, and under which call of <c>MapMortise</c>.</summary>
internal sealed class ActionIdentity(ControllerEndpoints source, ControllerRoutes routes, int position)
{
    public ControllerEndpoints Source => source;

    public ControllerRoutes Routes => routes;

    /// <summary>Its place among the controller's routes.</summary>
    public int Position => position;

    public ActionRoute Route => routes.Actions[position];

    public Type Controller => routes.Type;

    public Type? Module => routes.Module;

    public string ControllerName => routes.Name;

    public string ActionName => Route.Name;

    public override string ToString() => $"{Controller.FullName}.{ActionName}";
}
