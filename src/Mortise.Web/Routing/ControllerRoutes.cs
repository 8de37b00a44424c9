using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>What the generator found in one controller. Its module registers it, and <c>MapMortise</c> serves it.</summary>
/// <param name="type">The controller's class.</param>
/// <param name="name">Its name, without the word Controller.</param>
/// <param name="module">Its module, or null for the app.</param>
/// <param name="actions">One entry for each route of each action.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ControllerRoutes(Type type, string name, Type? module, ActionRoute[] actions)
{
    /// <summary>The controller that this one takes the place of.</summary>
    public Type? Replaces { get; init; }

    /// <summary>Whether the controller overrides a life-cycle hook or is disposable.</summary>
    public bool HasLifeCycle { get; init; }

    /// <summary>The attributes of the controller and its bases.</summary>
    public object[] Metadata { get; init; } = [];

    /// <summary>Adds the route constraints that a slim host leaves out, so that only apps that use them carry them.</summary>
    public Action<RouteOptions>? Constraints { get; init; }

    internal Type Type => type;

    internal string Name => name;

    internal Type? Module => module;

    internal ActionRoute[] Actions => actions;

    /// <summary>Makes the controller for one request.</summary>
    public abstract Controller Create(HttpContext context);

    /// <summary>Binds the parameters of the route at a position, calls its action, and gives the answer, which is null for "not found".</summary>
    public abstract ValueTask<IResult?> Invoke(int route, Controller controller);

    /// <summary>Describes the routes, in their order. Only OpenAPI calls it, so a native binary without OpenAPI leaves it out.</summary>
    public abstract ActionDescription[] Describe();
}

/// <summary>One route of one action.</summary>
/// <param name="name">The action's name.</param>
/// <param name="template">The route template, from the app's root.</param>
/// <param name="methods">The HTTP methods; none stands for all.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionRoute(string name, string template, string[] methods)
{
    /// <summary>Whether unsafe requests need an antiforgery token.</summary>
    public bool Antiforgery { get; init; }

    /// <summary>The attributes of the action.</summary>
    public object[] Metadata { get; init; } = [];

    internal string Name => name;

    internal string Template => template;

    internal string[] Methods => methods;
}
