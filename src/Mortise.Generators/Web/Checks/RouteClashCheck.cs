using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;

namespace Mortise.Generators.Web.Checks;

/// <summary>No two actions of an assembly answer one method on one route, unless one's controller replaces the other's.</summary>
internal static class RouteClashCheck
{
    public static IEnumerable<Finding> Run(IReadOnlyList<RouteClaims> controllers)
    {
        var replaces = controllers.Where(controller => controller.Replaces is not null)
            .GroupBy(controller => controller.Controller)
            .ToDictionary(group => group.Key, group => group.First().Replaces!);
        var owners = new Dictionary<string, List<(RouteClaims Controller, RouteClaim Claim)>>();
        foreach (var controller in controllers)
        {
            // Two controllers that clash on several routes are one mistake.
            var reported = new HashSet<object>();
            foreach (var claim in controller.Routes)
            {
                foreach (var method in claim.Route.Methods.DefaultIfEmpty("any method on"))
                {
                    var key = $"{method} {claim.Route.Template.Shape}";
                    var earlier = owners.TryGetValue(key, out var known) ? known : owners[key] = [];
                    var (rival, rivalClaim) = earlier.Find(other => ReferenceEquals(other.Controller, controller)
                        || Original(other.Controller) != Original(controller));
                    if (rival is not null && reported.Add(ReferenceEquals(rival, controller) ? claim : rival.Controller))
                    {
                        var fix = ReferenceEquals(rival, controller)
                            ? "Give one of them another route"
                            : $"Give one of them another route, or put [Replaces<{rival.Display}>] on {controller.Display}";
                        yield return Finding.Of(
                            WebRules.RouteClash, claim.Place, $"{controller.Display}.{claim.Action}", $"{rival.Display}.{rivalClaim.Action}",
                            $"{method} {claim.Route.Template.Text}", fix);
                    }

                    earlier.Add((controller, claim));
                }
            }
        }

        // Of the controllers that lead back to one original, only one is ever served.
        string Original(RouteClaims controller)
        {
            var name = controller.Controller;
            for (var steps = replaces.Count; steps > 0 && replaces.TryGetValue(name, out var replaced); steps--)
            {
                name = replaced;
            }

            return name;
        }
    }
}
