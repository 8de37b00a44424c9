using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mortise.Web;

namespace Mortise.CompilerServices;

/// <summary>What the generator found in one controller. Its module registers it, and <c>MapMortise</c> serves it.</summary>
/// <param name="type">The controller's class.</param>
/// <param name="name">Its name, without the word Controller.</param>
/// <param name="module">Its module, or null for the app.</param>
/// <param name="create">Makes the controller for one request.</param>
/// <param name="actions">One entry for each route of each action.</param>
/// <param name="describe">Describes <paramref name="actions"/>, in the same order. Only OpenAPI calls it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ControllerRoutes(
    Type type, string name, Type? module, Func<HttpContext, Controller> create, ActionRoute[] actions, Func<ActionDescription[]> describe)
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

    internal Func<HttpContext, Controller> Create => create;

    internal ActionRoute[] Actions => actions;

    internal ActionDescription DescriptionOf(ActionRoute action) => describe()[Array.IndexOf(actions, action)];
}

/// <summary>One route of one action.</summary>
/// <param name="name">The action's name.</param>
/// <param name="template">The route template, from the app's root.</param>
/// <param name="methods">The HTTP methods; none stands for all.</param>
/// <param name="invoke">Binds the parameters, calls the action, and gives its answer, which is null for "not found".</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionRoute(string name, string template, string[] methods, Func<Controller, ValueTask<IResult?>> invoke)
{
    /// <summary>Whether unsafe requests need an antiforgery token.</summary>
    public bool Antiforgery { get; init; }

    /// <summary>The attributes of the action.</summary>
    public object[] Metadata { get; init; } = [];

    internal string Name => name;

    internal string Template => template;

    internal string[] Methods => methods;

    internal Func<Controller, ValueTask<IResult?>> Invoke => invoke;
}
