namespace Mortise.Web;

/// <summary>
/// Takes every route of <typeparamref name="TController"/> out of service while this controller's module is loaded.
/// Of several controllers that replace the same one, the last loaded wins. Derive from the replaced controller to keep some of its actions.
/// </summary>
/// <typeparam name="TController">The controller to replace.</typeparam>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ReplacesAttribute<TController> : Attribute
    where TController : Controller;
