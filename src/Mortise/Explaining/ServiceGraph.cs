using System.Globalization;
using System.Text;

namespace Mortise;

/// <summary>A container's modules and services, as data. Reading it builds nothing.</summary>
public sealed class ServiceGraph
{
    internal ServiceGraph(Container container)
    {
        var definitions = container.Registry.Entries().ConvertAll(entry => entry.Definition);
        Modules = Array.ConvertAll(Array.FindAll(container.Registry.Modules(), module => module.Type is not null), module => new ModuleInfo(module, definitions));

        var pending = new Queue<ServiceId>(definitions.Where(definition => definition is not ModuleDefinition).Select(definition => definition.Service)
            .Concat(container.Registry.Modules().SelectMany(module => module.Plan?.ConsumedServices ?? []).Select(Unwrapped)));
        var seen = new HashSet<ServiceId>();
        var services = new List<ServiceInfo>();
        while (pending.TryDequeue(out var service))
        {
            if (seen.Add(service) && !OpenGenerics.IsEndless(service.Type) && ServiceInfo.Of(container, service) is { } info)
            {
                services.Add(info);
                foreach (var need in info.IsFromHost ? [] : info.Dependencies)
                {
                    pending.Enqueue(Unwrapped(need));
                }
            }
        }

        Services = services;
    }

    /// <summary>The modules in load order.</summary>
    public IReadOnlyList<ModuleInfo> Modules { get; }

    /// <summary>Every service that is defined or extended, and then the concrete classes and closed generics that those reach.</summary>
    public IReadOnlyList<ServiceInfo> Services { get; }

    /// <summary>
    /// The graph as a Mermaid flowchart: a box for each module, and an arrow from each service to what it depends on,
    /// dotted if that is optional. Of the host's own services, it shows those that the others take.
    /// </summary>
    public string ToMermaid()
    {
        var shown = Services.Where(service => !service.IsFromHost).ToList();
        var numbers = shown.Select((service, number) => (service.Service, number)).ToDictionary();
        var chart = new StringBuilder("flowchart LR\n");
        foreach (var (index, group) in shown.GroupBy(service => (service.Definition ?? service.Extensions[0]).Origin).Index())
        {
            chart.Append(CultureInfo.InvariantCulture, $"  subgraph m{index}[\"{Escape(group.Key)}\"]\n");
            foreach (var service in group)
            {
                var extended = service.Extensions.Count == 0 ? "" : $"<br>extended by {Escape(string.Join(", ", service.Extensions.Select(extension => extension.Origin)))}";
                chart.Append(CultureInfo.InvariantCulture, $"    s{numbers[service.Service]}[\"{Escape(service.Service.ToString())}<br>{service.Lifetime?.ToString().ToLowerInvariant()}{extended}\"]\n");
            }

            chart.Append("  end\n");
        }

        foreach (var service in shown)
        {
            foreach (var need in service.Dependencies)
            {
                var target = numbers.ContainsKey(need.Id) ? need.Id : Unwrapped(need);
                if (numbers.TryAdd(target, numbers.Count))
                {
                    chart.Append(CultureInfo.InvariantCulture, $"  s{numbers[target]}([\"{Escape(target.ToString())}\"])\n");
                }

                chart.Append(CultureInfo.InvariantCulture, $"  s{numbers[service.Service]} {(need.IsOptional ? "-.->" : "-->")} s{numbers[target]}\n");
            }
        }

        return chart.ToString();
    }

    private static ServiceId Unwrapped(Dependency need) => Wrapping.Of(need.Type, Asking.Guessing) is { } wrapping ? Unwrapped(need with { Type = wrapping.Element }) : need.Id;

    /// <summary>Mermaid reads a label as HTML or Markdown, and writes a character by its code as <c>#60;</c>.</summary>
    private static string Escape(string text) => string.Concat(text.Select(letter => "\"#&<>`%".Contains(letter) ? $"#{(int)letter};" : letter.ToString()));
}
