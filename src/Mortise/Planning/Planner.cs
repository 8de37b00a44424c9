using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>
/// Links definitions into nodes, each when it is first needed. The rules of overriding, extending and guessing live
/// here, for compiled and built containers alike. No service is built under its lock.
/// </summary>
internal sealed class Planner(Container container)
{
    private readonly object _lock = new();
    private int _depth;
    private int _scopedCount;

    public Container Container => container;

    private Registry Registry => container.Registry;

    /// <summary>The node of a service, or null if there is no such service.</summary>
    public Node? Find(ServiceId service, Asking asking)
    {
        lock (_lock)
        {
            if (Candidates.IsAnyName(service.Name) && Wrapping.Of(service.Type, Asking.Strictly) is null)
            {
                throw Faults.AnyName(service.Type);
            }

            if (service.Name is null && BuiltIns.Has(service.Type, container))
            {
                return BuiltIns.NodeOf(service, container);
            }

            var candidates = Registry.For(service.Type);
            var winner = candidates.Winner(service.Name);
            var asksParent = winner is null || (asking & Asking.AsDependency) != 0 || container.Options.OnlyBuilds;
            if (asksParent && container.Parents?.Find(service, candidates) is { } inherited)
            {
                return inherited;
            }

            return winner is not null ? NodeOf(winner, service) : Derive(service, candidates, asking);
        }
    }

    /// <summary>Whether <see cref="Find"/> would give a node. It links nothing, and takes no planner's lock.</summary>
    public bool Knows(ServiceId service, Asking asking) =>
        Defines(service)
        || (service.Name is null && BuiltIns.Has(service.Type, container))
        || container.Parents?.Knows(service) == true
        || (Wrapping.Of(service.Type, asking) is { } wrapping
            ? wrapping.Kind is not (WrappingKind.Lazy or WrappingKind.Func) || Knows(service with { Type = wrapping.Element }, asking)
            : Guess(service, asking) is not null);

    /// <summary>Whether one of this container's own definitions provides the service.</summary>
    public bool Defines(ServiceId service) => Registry.For(service.Type) is var candidates
        && (candidates.Winner(service.Name) is not null || candidates.FirstExtension(service.Name)?.Definition is ExtensionDefinition { StandsAlone: true });

    public Node? Link(Dependency need, Asking asking = Asking.Guessing) =>
        Find(need.Id, asking | Asking.AsDependency | (need.IsOptional ? Asking.Optionally : 0)) ?? (need.IsOptional ? null : throw Faults.Missing(need.Id, Registry));

    public Node?[] Link(Dependency[] needs)
    {
        var nodes = new Node?[needs.Length];
        for (var i = 0; i < nodes.Length; i++)
        {
            nodes[i] = Link(needs[i]);
        }

        return nodes;
    }

    /// <summary>The nodes of this container's own definitions of a service, in load order.</summary>
    public Node[] FindAll(ServiceId service) => Array.ConvertAll(EntriesOf(service), entry => NodeOf(entry, entry.Definition.Service));

    /// <summary>What a list of the service is made of: its definitions, or else an extension that stands alone.</summary>
    public Entry[] EntriesOf(ServiceId service)
    {
        var candidates = Registry.For(service.Type);
        var entries = candidates.All(service.Name);
        return entries.Length == 0 && candidates.FirstExtension(service.Name) is { Definition: ExtensionDefinition { StandsAlone: true } } alone && container.Parents?.Knows(service) != true
            ? [alone]
            : entries;
    }

    /// <summary>The node of one definition, with every extension of its service on top.</summary>
    public Node NodeOf(Entry entry, ServiceId service)
    {
        lock (_lock)
        {
            return Candidates.IsAnyName(entry.Definition.Service.Name) ? NodeForName(entry, service) : entry.Node ??= Plan(entry, service);
        }
    }

    /// <summary>Puts the extensions of <paramref name="service"/> on top of a node, or on top of nothing.</summary>
    public Node Extend(ServiceId service, Node? node)
    {
        foreach (var extension in Registry.For(service.Type).Extensions(service.Name))
        {
            node = node is not null || extension.StandsAlone ? extension.Wrap(this, service, node) : throw Faults.NothingToExtend(extension);
        }

        return node!;
    }

    public Node Built(ServiceId service, ServiceLifetime lifetime, Node?[] needs, Factory factory, Maker maker)
    {
        var recipe = new Recipe(factory, maker, Registry.Rules);
        return (container.Options.OnlyBuilds ? ServiceLifetime.Transient : lifetime) switch
        {
            ServiceLifetime.Singleton => new SingletonNode(service, needs, recipe),
            ServiceLifetime.Scoped => new ScopedNode(service, needs, recipe, ++_scopedCount),
            _ => new BuiltNode(service, ServiceLifetime.Transient, needs, recipe),
        };
    }

    public Node Awaited(ServiceId service, Node?[] needs, AsyncFactory factory) => !container.Options.OnlyBuilds
        ? new AsyncNode(service, needs, factory, isOwned: true)
        : Built(service, ServiceLifetime.Singleton, [new AsyncNode(service, needs, factory, isOwned: false)], static arguments => arguments[0], Maker.Factory);

    private Node NodeForName(Entry catchAll, ServiceId service) =>
        catchAll.NodesByName.TryGetValue(service.Name!, out var named) ? named : catchAll.NodesByName[service.Name!] = Plan(catchAll, service);

    private Node Plan(Entry entry, ServiceId service)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack() || (_depth > 8 && OpenGenerics.IsEndless(service.Type)))
        {
            throw Faults.TooDeep(service);
        }

        if (entry.Definition is ExtensionDefinition { StandsAlone: false } unfounded)
        {
            throw Faults.NothingToExtend(unfounded);
        }

        if (entry.IsLinking)
        {
            throw Faults.Cycle(service);
        }

        entry.IsLinking = true;
        _depth++;
        try
        {
            var node = entry.Definition is ExtensionDefinition ? null : entry.Definition.Plan(this, service);
            return Registry.For(service.Type).HasExtensions ? Extend(service, node) : node!;
        }
        catch (ResolutionException fault) when (fault.Leaving(service))
        {
            throw;
        }
        finally
        {
            entry.IsLinking = false;
            _depth--;
        }
    }

    /// <summary>A service that no definition provides.</summary>
    private Node? Derive(ServiceId service, Candidates candidates, Asking asking)
    {
        if (candidates.FirstExtension(service.Name) is { } extension)
        {
            return NodeOf(extension, service);
        }

        if (Wrapping.Of(service.Type, asking) is { } wrapping)
        {
            return wrapping.Plan(this, service, asking);
        }

        if ((asking & Asking.Guessing) != 0 && Nullable.GetUnderlyingType(service.Type) is { } underlying)
        {
            return Find(service with { Type = underlying }, asking);
        }

        return Guess(service, asking) is { } guess ? NodeOf(guess, service) : null;
    }

    private Entry? Guess(ServiceId service, Asking asking) => service.Name is not null || (asking & Asking.Guessing) == 0 ? null
        : service.Type == typeof(TimeProvider) ? new(new ValueDefinition(service, TimeProvider.System), 0)
        : (asking & Asking.Optionally) != 0 ? null
        : Registry.Implicit(service.Type);
}
