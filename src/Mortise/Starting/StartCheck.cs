using Microsoft.Extensions.Configuration;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>Links all that the modules and the builder declare, and gathers everything that is wrong. It builds no service of theirs.</summary>
internal sealed class StartCheck
{
    private readonly Container _container;

    /// <summary>One missing service is one problem, however many services need it.</summary>
    private readonly HashSet<ServiceId> _atFault = [];

    public StartCheck(Container container)
    {
        _container = container;
        Problems = [.. container.Options.Problems ?? []];
        var modules = container.Registry.Modules();
        foreach (var module in modules)
        {
            Problems.AddRange(module.Problems(() => container.GetService(typeof(IConfiguration)) as IConfiguration));
            foreach (var import in module.Plan?.Imports ?? [])
            {
                if (!container.Planner.Knows(import, Asking.Strictly) && import.Type != typeof(TimeProvider) && _atFault.Add(import))
                {
                    Problems.Add($"{(module.Type is null ? "The app" : Names.Of(module.Type))} imports {import}, which neither the host nor a parent supplies. Register it there.");
                }
            }
        }

        foreach (var entry in container.Registry.Entries())
        {
            if (entry.Definition is not (DescriptorDefinition or ModuleDefinition) && IsInForce(entry))
            {
                Check(null, () => entry.Definition is ExtensionDefinition
                    ? container.Planner.Find(entry.Definition.Service, Asking.Strictly)
                    : container.Planner.NodeOf(entry, entry.Definition.Service));
            }
        }

        foreach (var module in modules)
        {
            foreach (var consumer in module.Plan?.Consumers ?? [])
            {
                Array.ForEach(consumer.Needs, need => Check(consumer.Name, () => container.Planner.Link(need)));
                if (consumer.Run is not null)
                {
                    Runs.Add(consumer);
                }
            }
        }
    }

    public List<string> Problems { get; }

    public List<Node> Nodes { get; } = [];

    public List<Consumer> Runs { get; } = [];

    public static string Capture(Node singleton)
    {
        var path = singleton.PathToScoped();
        return Faults.Captured(singleton.Service, path[^1], string.Join(" -> ", path));
    }

    /// <summary>The singleton that keeps a scoped service: the node itself, or the service under its extensions.</summary>
    public static Node? Captor(Node node) =>
        node.Lifetime != ServiceLifetime.Singleton ? null
        : node.TakesScoped is not null ? node
        : node.Needs is [{ } inner, ..] && inner.Service == node.Service ? Captor(inner)
        : null;

    private bool IsInForce(Entry entry)
    {
        var (type, name) = entry.Definition.Service;
        return !type.IsGenericTypeDefinition
            && !Candidates.IsAnyName(name)
            && (entry.Definition is ExtensionDefinition || _container.Registry.For(type).Winner(name) == entry);
    }

    private void Check(string? consumer, Func<Node?> link)
    {
        try
        {
            if (link() is not { } node)
            {
                return;
            }

            Nodes.Add(node);
            if (Captor(node) is { } captor && _atFault.Add(captor.Service))
            {
                Problems.Add(Capture(captor));
            }
        }
        catch (ResolutionException fault)
        {
            var path = fault.Path;
            if (path.Count == 0 || !_atFault.Contains(path[^1]))
            {
                Problems.Add(consumer is null ? fault.Message : $"{consumer}: {fault.Message}");
                _atFault.UnionWith(fault.IsCycle ? path : path.TakeLast(1));
            }
        }
    }
}
