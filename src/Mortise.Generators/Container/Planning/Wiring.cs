using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Planning;

/// <summary>
/// The graph of a container's services, linked as the kernel will link them. A fault becomes one node, however many
/// services lead to it. It is built from a queue, so that no chain is too long for the compiler's stack.
/// </summary>
internal sealed class Wiring(Catalog catalog, TypeRef container)
{
    private readonly Dictionary<string, Site> _sites = [];
    private readonly Dictionary<(string Service, int Provider), Site> _built = [];
    private readonly Queue<(Site Site, ServiceRef Service, bool IsOptional, SourcePlace? Place)> _unlinked = new();

    public List<Site> Sites { get; } = [];

    /// <summary>The closed forms of open members that are used.</summary>
    public List<Candidate> Closings { get; } = [];

    /// <summary>Links every consumer, winning definition and extension. An overridden definition is linked only if a list takes it.</summary>
    public Wiring LinkDeclared()
    {
        foreach (var candidate in catalog.All.Where(candidate => candidate.Member.Service is null))
        {
            Link(candidate.Display, candidate.Place, candidate.Member.Needs);
        }

        foreach (var candidate in catalog.All.Where(candidate => candidate.Member is { Service: not null, Template: null }))
        {
            Find(candidate.Member.Service!, isOptional: false, candidate.Place);
            Drain();
        }

        // Of an open generic that nothing closes, what doesn't depend on its type arguments can still be checked.
        var open = catalog.All.FindAll(candidate => candidate.Member.Template is not null);
        foreach (var candidate in open.Where(candidate => candidate.Member.Kind == MemberKind.Extension || candidate == open.FindLast(other => Overrides(other, candidate))))
        {
            var service = candidate.Member.Service!;
            if (candidate.Member is { Kind: MemberKind.Extension, Flag: false } && !catalog.MayProvide(service))
            {
                Add($"{service.Id}:open", new(service.Display, null, candidate.Place) { Fault = Fault.NothingToExtend, Maker = candidate.Display });
            }

            Link(candidate.Display, candidate.Place, candidate.Member.Needs.Where(need => !need.Service.Type.IsOpen));
        }

        return this;

        static bool Overrides(Candidate later, Candidate earlier) => later.Member.Kind != MemberKind.Extension && later.Member.Service!.Id == earlier.Member.Service!.Id;
    }

    /// <summary>Links something that takes services and isn't one.</summary>
    public void Link(string consumer, SourcePlace? place, IEnumerable<Need> needs)
    {
        var site = new Site(consumer, Lifetime.Transient, place);
        Sites.Add(site);
        Queue(site, needs, null, place);
        Drain();
    }

    private void Drain()
    {
        while (_unlinked.Count > 0)
        {
            var (site, service, isOptional, place) = _unlinked.Dequeue();
            Connect(site, service, isOptional, isDeferred: false, place);
        }
    }

    private static void Join(Site from, Site? to, bool isDeferred, SourcePlace? place)
    {
        if (to is not null)
        {
            var edge = new Edge(from, to, isDeferred, place);
            from.Edges.Add(edge);
            to.NeededBy ??= edge;
        }
    }

    private void Connect(Site from, ServiceRef service, bool isOptional, bool isDeferred, SourcePlace? place)
    {
        if (Wrapping.Of(service.Type) is not { } wrapping || catalog.Providers(service).Count + catalog.Extensions(service).Count > 0 || catalog.IsImported(service))
        {
            Join(from, Find(service, isOptional, place), isDeferred, place);
        }
        else if (wrapping.Kind == WrappingKind.Deferred)
        {
            Connect(from, service with { Type = wrapping.Element }, isOptional, isDeferred: true, place);
        }
        else
        {
            ConnectEach(from, service with { Type = wrapping.Element }, wrapping.Kind, isDeferred, place);
        }
    }

    private void ConnectEach(Site from, ServiceRef element, WrappingKind kind, bool isDeferred, SourcePlace? place)
    {
        if (Wrapping.Of(element.Type) is { Kind: WrappingKind.Deferred } each && catalog.For(element.Type).Count == 0)
        {
            (element, isDeferred) = (element with { Type = each.Element }, true);
        }

        var targets = kind == WrappingKind.List
            ? catalog.Providers(element).Select(Site? (provider) => Built(element, provider))
            : catalog.For(element.Type).Select(candidate => candidate.Member.Service!.Name).Where(name => name?[0] == '"').Distinct()
                .Select(name => Find(element with { Name = name }, isOptional: true, place));
        foreach (var target in targets)
        {
            Join(from, target, isDeferred, place);
        }
    }

    private Site? Find(ServiceRef service, bool isOptional, SourcePlace? place)
    {
        if (service.Name is null && (Supplied.ByContainer(service.Type) || service.Type.Id == container.Id))
        {
            return null;
        }

        if (service.Type.Depth > NeedReader.DeepestGeneric)
        {
            return _sites.TryGetValue("endless", out var endless) ? endless : Add("endless", new("...", null, place) { Fault = Fault.Endless });
        }

        if (catalog.Winner(service) is { } winner)
        {
            return Built(service, winner);
        }

        var extensions = catalog.Extensions(service);
        var isImported = catalog.IsImported(service);
        var isExtended = extensions.Any(extension => extension.Arguments is null || extension.Member.Flag);
        if (isOptional && !isImported && !isExtended)
        {
            return null;
        }

        if (_sites.TryGetValue(service.Id, out var known))
        {
            return known;
        }

        var found = isImported || isExtended || service.Name is not null ? null : catalog.ClassOf(service.Type);
        var site = Add(service.Id, isImported ? new(service.Display, Supplied.IsScoped(service.Type) ? Lifetime.Scoped : null, extensions.Count > 0 ? extensions[0].Place : null)
            : isExtended ? new(service.Display, Lifetime.Singleton, extensions[0].Place) { Maker = extensions[0].Display, Fault = extensions[0].Member.Flag ? Fault.None : Fault.NothingToExtend }
            : found is null ? new(service.Display, null, place) { Fault = Fault.Missing, Service = service }
            : new(service.Display, Lifetime.Transient, place) { Fault = found.Obstacle is null ? Fault.None : Fault.Unbuildable, Obstacle = found.Obstacle, Service = service });
        Queue(site, found?.Call?.Needs ?? [], null, place);
        return site.Fault == Fault.None ? Extend(site, extensions) : site;
    }

    private Site Built(ServiceRef service, Candidate provider)
    {
        var key = (service.Id, provider.Order);
        if (_built.TryGetValue(key, out var site))
        {
            return site;
        }

        var member = provider.Member;
        Sites.Add(_built[key] = site = new(service.Display, member.Lifetime, provider.Place) { Maker = provider.Display, IsAlias = member.Kind == MemberKind.Alias });
        Apply(site, provider);
        return Extend(site, catalog.Extensions(service));
    }

    private Site Extend(Site site, IReadOnlyList<Candidate> extensions)
    {
        foreach (var extension in extensions)
        {
            Apply(site, extension);
        }

        return site;
    }

    private void Apply(Site site, Candidate candidate)
    {
        if (!candidate.IsCertain)
        {
            return;
        }

        Queue(site, candidate.Member.Needs, candidate.Arguments, candidate.Place);
        if (candidate.Arguments is not null)
        {
            Closings.Add(candidate);
        }
    }

    private void Queue(Site site, IEnumerable<Need> needs, Dictionary<string, TypeRef>? arguments, SourcePlace? place)
    {
        foreach (var need in needs)
        {
            _unlinked.Enqueue((site, arguments is null ? need.Service : need.Service.Close(arguments), need.IsOptional, need.Place ?? place));
        }
    }

    private Site Add(string key, Site site)
    {
        _sites[key] = site;
        Sites.Add(site);
        return site;
    }
}
