using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Planning;

/// <summary>One node of the wiring: a service as one definition builds it, a consumer, or something that went wrong.</summary>
internal sealed class Site(string step, Lifetime? lifetime, SourcePlace? place)
{
    /// <summary>Its name in a path.</summary>
    public string Step { get; } = step;

    /// <summary>The class or method that builds it, where that says more than <see cref="Step"/>.</summary>
    public string? Maker { get; init; }

    /// <summary>Null where it isn't known, as for an import. An alias has its target's.</summary>
    public Lifetime? Lifetime
    {
        get
        {
            var site = this;
            for (var hops = 0; site is { IsAlias: true, Edges.Count: > 0 } && hops < 100; hops++)
            {
                site = site.Edges[0].To;
            }

            return site.OwnLifetime;
        }
    }

    public SourcePlace? Place { get; } = place;

    public bool IsAlias { get; init; }

    public Fault Fault { get; init; }

    /// <summary>The service that is at fault.</summary>
    public ServiceRef? Service { get; init; }

    /// <summary>For a class that can't be built, why.</summary>
    public string? Obstacle { get; init; }

    public List<Edge> Edges { get; } = [];

    /// <summary>The first edge that was found to lead here.</summary>
    public Edge? NeededBy { get; set; }

    private Lifetime? OwnLifetime { get; } = lifetime;

    /// <summary>From a service that nothing needs down to this one.</summary>
    public List<Site> Path()
    {
        var path = new List<Site>();
        var seen = new HashSet<Site>();
        for (var site = this; site is not null && seen.Add(site); site = site.NeededBy?.From)
        {
            path.Add(site);
        }

        path.Reverse();
        return path;
    }

    /// <summary>A long path keeps its two ends.</summary>
    public static string Show(IEnumerable<Site> path) => path.Select(site => site.Step).ToList() is var steps && steps.Count > 24
        ? string.Join(" -> ", steps.Take(12).Append("...").Concat(steps.Skip(steps.Count - 12)))
        : string.Join(" -> ", steps);
}

/// <param name="IsDeferred">Through <c>Lazy</c> or <c>Func</c>, so no part of a cycle.</param>
/// <param name="Place">The parameter, or failing that the nearest place in this project's source.</param>
internal sealed record Edge(Site From, Site To, bool IsDeferred, SourcePlace? Place);

internal enum Fault
{
    None,
    Missing,
    NothingToExtend,
    Unbuildable,
    Endless,
}
