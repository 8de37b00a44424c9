using System.Text;

namespace Mortise;

/// <summary>Where one service comes from. Its text never shows a value.</summary>
public sealed class ServiceInfo
{
    private ServiceInfo(Container container, ServiceId service, Definition? winner, List<Definition> definitions)
    {
        Service = service;
        Definition = winner;
        Overridden = definitions.FindAll(definition => definition is not ExtensionDefinition && definition != winner);
        Extensions = [.. definitions.OfType<ExtensionDefinition>()];
        Lifetime = LifetimeOf(container, winner, 0);
        Dependencies = [.. NeedsOf(container, winner).Concat(Extensions.SelectMany(extension => extension.Dependencies)).Distinct()];
    }

    /// <summary>The service.</summary>
    public ServiceId Service { get; }

    /// <summary>How long an instance lives. For an alias it is the target's, and null if that is unknown.</summary>
    public ServiceLifetime? Lifetime { get; }

    /// <summary>The definition that won. Null when there are only extensions.</summary>
    public Definition? Definition { get; }

    /// <summary>The definitions that it overrode, in load order. A list of the service still includes them.</summary>
    public IReadOnlyList<Definition> Overridden { get; }

    /// <summary>The extensions, in the order in which they apply.</summary>
    public IReadOnlyList<ExtensionDefinition> Extensions { get; }

    /// <summary>What the winner and the extensions take. What a delegate asks for can't be seen.</summary>
    public IReadOnlyList<Dependency> Dependencies { get; }

    /// <summary>Whether only an <c>IServiceCollection</c> speaks of it, and no module or builder.</summary>
    public bool IsFromHost => Definition is DescriptorDefinition && Overridden.All(definition => definition is DescriptorDefinition) && Extensions.All(extension => extension == StartingLifetime.Extension);

    /// <summary>The explanation, a line for each fact.</summary>
    public override string ToString()
    {
        var text = new StringBuilder().Append(Service).Append(Lifetime is { } lifetime ? $" ({lifetime.ToString().ToLowerInvariant()})" : "");
        Add("defined by", Definition is null ? [] : [Definition]);
        Add("overrides", Overridden);
        Add("extended by", Extensions);
        return (Dependencies.Count == 0 ? text : text.Append("\n  depends on ").AppendJoin(", ", Dependencies)).ToString();

        void Add(string verb, IEnumerable<Definition> definitions)
        {
            foreach (var definition in definitions)
            {
                text.Append("\n  ").Append(verb).Append(' ').Append(definition.Origin).Append(" (").Append(definition.Method).Append(')');
            }
        }
    }

    internal static ServiceInfo? Of(Container container, ServiceId service)
    {
        var isOpen = service.Type.IsGenericTypeDefinition;
        var candidates = isOpen ? new([.. container.Registry.Entries().Where(entry => entry.Definition.Service.Type == service.Type)]) : container.Registry.For(service.Type);
        var definitions = candidates.Named(service.Name).Select(entry => entry.Definition).ToList();
        var winner = (candidates.Winner(service.Name) ?? (definitions.Count == 0 && service.Name is null ? container.Registry.Implicit(service.Type) : null))?.Definition;
        return winner is null && definitions.Count == 0 ? null : new(container, service, winner, definitions);
    }

    private static ServiceLifetime? LifetimeOf(Container container, Definition? definition, int aliases) => definition switch
    {
        null => aliases == 0 ? ServiceLifetime.Singleton : null,
        AliasDefinition { Target: var (type, name) } when aliases < 100 =>
            LifetimeOf(container, (container.Registry.For(type).Winner(name) ?? container.Registry.Implicit(type))?.Definition, aliases + 1),
        _ => definition.Lifetime,
    };

    private static IReadOnlyList<Dependency> NeedsOf(Container container, Definition? definition)
    {
        try
        {
            return definition is DescriptorDefinition registered ? registered.NeedsIn(container.Planner) : definition?.Dependencies ?? [];
        }
        catch (ResolutionException)
        {
            // No constructor can be chosen. That is reported to whoever asks for the service, and mustn't hide the rest of the graph.
            return [];
        }
    }
}
