using Mortise.Generators.Container.Planning;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Checks;

/// <summary>Reports cycles. Those that share a service with one already reported are taken for the same mistake.</summary>
internal static class CycleCheck
{
    public static IEnumerable<Finding> Run(Wiring wiring)
    {
        var finished = new HashSet<Site>();
        var reported = new HashSet<Site>();
        var path = new List<Site>();
        var nextEdge = new Dictionary<Site, int>();
        foreach (var start in wiring.Sites.Where(site => !finished.Contains(site)))
        {
            path.Add(start);
            nextEdge[start] = 0;
            while (path.Count > 0)
            {
                var site = path[path.Count - 1];
                if (nextEdge[site] == site.Edges.Count)
                {
                    path.RemoveAt(path.Count - 1);
                    finished.Add(site);
                    continue;
                }

                var edge = site.Edges[nextEdge[site]++];
                if (edge.IsDeferred || finished.Contains(edge.To))
                {
                    continue;
                }

                if (!nextEdge.ContainsKey(edge.To))
                {
                    path.Add(edge.To);
                    nextEdge[edge.To] = 0;
                    continue;
                }

                var cycle = path.Skip(path.IndexOf(edge.To)).ToList();
                if (!reported.Overlaps(cycle))
                {
                    yield return Finding.Of(ContainerRules.Cycle, edge.Place, edge.To.Step, Site.Show(cycle.Append(edge.To)));
                }

                reported.UnionWith(cycle);
            }
        }
    }
}
