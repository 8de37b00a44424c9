using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>The controllers that an app serves, once replacements are applied.</summary>
internal sealed class RouteTable
{
    private readonly Dictionary<Type, ControllerRoutes> _replacements = [];

    public RouteTable(IEnumerable<ControllerRoutes> loaded)
    {
        // Two modules of one namespace both register its controllers.
        var seen = new HashSet<Type>();
        foreach (var controller in loaded)
        {
            if (seen.Add(controller.Type))
            {
                Controllers.Add(controller);
                Replace(controller);
            }
        }

        Controllers.RemoveAll(controller => _replacements.ContainsKey(controller.Type));
        RefuseClashes();
    }

    public List<ControllerRoutes> Controllers { get; } = [];

    /// <summary>The first call of <c>MapMortise</c>, whose root serves links made outside an action.</summary>
    public ControllerEndpoints? FirstMapped { get; set; }

    /// <summary>The controller that serves in place of this one, which is itself unless it was replaced.</summary>
    public Type Serving(Type controller)
    {
        // The count ends the walk where controllers replace each other in a ring.
        for (var steps = _replacements.Count; steps > 0 && _replacements.TryGetValue(controller, out var replacement); steps--)
        {
            controller = replacement.Type;
        }

        return controller;
    }

    private void Replace(ControllerRoutes controller)
    {
        if (controller.Replaces is { } replaced && Serving(replaced) is var current && current != controller.Type)
        {
            _replacements[current] = controller;
        }
    }

    /// <summary>The generator refuses clashes within an assembly. Those between assemblies would otherwise show as a 500 on some later request.</summary>
    private void RefuseClashes()
    {
        if (Controllers.TrueForAll(controller => controller.Type.Assembly == Controllers[0].Type.Assembly))
        {
            return;
        }

        var owners = new Dictionary<string, ControllerRoutes>(StringComparer.OrdinalIgnoreCase);
        foreach (var controller in Controllers)
        {
            foreach (var action in controller.Actions)
            {
                foreach (var method in action.Methods.Length == 0 ? ["*"] : action.Methods)
                {
                    var route = $"{method} {RouteShape.Of(action.Template)}";
                    if (!owners.TryAdd(route, controller) && owners[route] is var earlier && earlier != controller)
                    {
                        throw new InvalidOperationException(
                            $"{controller.Type.FullName}.{action.Name} and {earlier.Type.FullName} both answer {method} {action.Template}. "
                            + $"Change one route, or put [Replaces<{earlier.Type.Name}>] on {controller.Type.Name}.");
                    }
                }
            }
        }
    }
}
