using Microsoft.Extensions.Hosting;

namespace Mortise.Web;

/// <summary>The services on the developer's page: a card for each one that a module speaks of, and a table of the host's own.</summary>
internal sealed class ServiceSection(ServiceGraph graph)
{
    private static readonly Type[] Wrappers =
        [typeof(IEnumerable<>), typeof(IReadOnlyList<>), typeof(IReadOnlyCollection<>), typeof(IReadOnlyDictionary<,>), typeof(Lazy<>), typeof(Func<>)];

    private static readonly Type[] Lists =
        [typeof(SitePart), typeof(ErrorMapping), typeof(IErrorHandler), typeof(IOutputFilter), typeof(IValidator<>), typeof(IHostedService)];

    private readonly Dictionary<ServiceId, int> _positions = PositionsOf(graph.Services);

    /// <summary>Routes and static files are registered as services too, but the page shows them as routes.</summary>
    public static bool IsPlumbing(ServiceId service) => service.Type.Namespace == "Mortise.CompilerServices";

    public static string LifetimeOf(ServiceInfo? service) => service?.Lifetime?.ToString().ToLowerInvariant() ?? "other";

    /// <summary>The service that meets a need, looking inside a list, <c>Lazy</c> or <c>Func</c>. Null when nothing defines it.</summary>
    public ServiceInfo? Find(Dependency need) =>
        _positions.TryGetValue(new(need.Type, need.Name), out var position) ? graph.Services[position]
        : need.Type.IsArray ? Find(need with { Type = need.Type.GetElementType()! })
        : need.Type.IsGenericType && Wrappers.Contains(need.Type.GetGenericTypeDefinition()) ? Find(need with { Type = need.Type.GetGenericArguments()[^1] })
        : null;

    public string AnchorOf(ServiceInfo service) => $"service-{_positions[service.Service]}";

    public void AddTo(Markup page)
    {
        var services = graph.Services.Where(service => !IsPlumbing(service.Service)).ToList();
        var ofHost = services.FindAll(service => service.IsFromHost);
        page.Add($"""<p class="soft">Each picture reads from a service to what it takes. A dashed line is optional. """)
            .Add($"A list of a service also has the definitions that were overridden.</p>");
        foreach (var service in services.Where(service => !service.IsFromHost))
        {
            page.Add($"""<article id="{AnchorOf(service)}"><h3><code>{service.Service}</code> """)
                .Add($"""<span class="{LifetimeOf(service)}">{LifetimeOf(service)}</span></h3><dl>""");
            Definition[] winner = service.Definition is null ? [] : [service.Definition];
            if (IsAlwaysListed(service.Service.Type))
            {
                AddFact(page, "A list of", [.. service.Overridden, .. winner]);
            }
            else
            {
                AddFact(page, "Defined by", winner);
                AddFact(page, "Overrides", service.Overridden);
            }

            AddFact(page, "Extended by", service.Extensions);
            page.Add($"</dl>");
            if (service.Dependencies.Count > 0)
            {
                new DependencyPicture(this, service).AddTo(page);
            }

            page.Add($"</article>\n");
        }

        page.Add($"<details><summary>The host's own {ofHost.Count} services</summary>").OpenTable("Service", "Lifetime", "Takes");
        foreach (var service in ofHost)
        {
            page.Add($"""<tr id="{AnchorOf(service)}"><td><code>{service.Service}</code><td class="{LifetimeOf(service)}">{LifetimeOf(service)}""")
                .Add($"<td>{string.Join(", ", service.Dependencies)}</tr>\n");
        }

        page.CloseTable();
        page.Add($"</details>");
    }

    private static Dictionary<ServiceId, int> PositionsOf(IReadOnlyList<ServiceInfo> services)
    {
        var positions = new Dictionary<ServiceId, int>();
        foreach (var service in services)
        {
            positions.Add(service.Service, positions.Count);
        }

        return positions;
    }

    /// <summary>All the definitions of these are used, so it would mislead to say that the last overrides the others.</summary>
    private static bool IsAlwaysListed(Type type) => Lists.Contains(type.IsGenericType ? type.GetGenericTypeDefinition() : type);

    private static void AddFact(Markup page, string label, IReadOnlyList<Definition> definitions)
    {
        if (definitions.Count > 0)
        {
            page.Add($"<dt>{label}</dt>");
        }

        foreach (var definition in definitions)
        {
            // A definition's text starts with its service, which the card's heading has said.
            page.Add($"<dd>{definition.ToString().Replace($"{definition.Service}: ", "", StringComparison.Ordinal)}</dd>");
        }
    }
}
