namespace Mortise.Web;

/// <summary>The path that a controller's actions are under. Without it, <c>OrderLineController</c> is under <c>/order-line</c>.</summary>
/// <param name="template">An ASP.NET Core route template, such as <c>/shelves/{shelf}/books</c>.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class RouteAttribute(string template) : Attribute
{
    /// <summary>The route template.</summary>
    public string Template => template;
}
