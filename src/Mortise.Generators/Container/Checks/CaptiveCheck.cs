using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Planning;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Checks;

/// <summary>Reports each singleton that reaches a scoped service, directly or through any number of transients.</summary>
internal static class CaptiveCheck
{
    public static IEnumerable<Finding> Run(Wiring wiring)
    {
        var consumers = wiring.Sites.SelectMany(site => site.Edges).ToLookup(edge => edge.To, edge => edge.From);
        var towardsScoped = wiring.Sites.Where(site => site.Lifetime == Lifetime.Scoped && !site.IsAlias).ToDictionary(site => site, _ => (Site?)null);
        var pending = new Queue<Site>(towardsScoped.Keys);
        while (pending.Count > 0)
        {
            var site = pending.Dequeue();
            foreach (var consumer in consumers[site].Where(consumer => !towardsScoped.ContainsKey(consumer)))
            {
                towardsScoped[consumer] = site;
                if (consumer.Lifetime != Lifetime.Singleton)
                {
                    pending.Enqueue(consumer);
                    continue;
                }

                // The search stops here: a singleton that takes this one has made no mistake of its own.
                var path = new List<Site>();
                for (var step = consumer; step is not null; step = towardsScoped[step])
                {
                    path.Add(step);
                }

                yield return Finding.Of(ContainerRules.Captive, consumer.Place, consumer.Step, path[path.Count - 1].Step, Site.Show(path));
            }
        }
    }
}
