using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Planning;

/// <summary>A module's member as it applies to one closed type.</summary>
/// <param name="Arguments">For an open member, its type arguments.</param>
/// <param name="IsCertain">False when only the runtime can tell whether the constraints fit.</param>
internal sealed record Candidate(Member Member, Loaded Owner, int Order, Dictionary<string, TypeRef>? Arguments = null, bool IsCertain = true)
{
    public SourcePlace? Place => Member.Place ?? Owner.Blame;

    /// <summary>The class, or the module's method.</summary>
    public string Display => Member.Kind is MemberKind.Class or MemberKind.Alias or MemberKind.Consumer ? Member.Maker : $"{Owner.Module.Display}.{Member.Maker}";
}

/// <summary>All that a container's modules declare, by type.</summary>
internal sealed class Catalog
{
    private readonly Dictionary<string, List<Candidate>> _closed = [];
    private readonly Dictionary<string, List<Candidate>> _open = [];
    private readonly Dictionary<string, List<Candidate>> _gathered = [];
    private readonly Dictionary<string, ImplicitClass> _classes = [];
    private readonly HashSet<string> _imports = [];
    private readonly HashSet<string> _assemblies = [];

    public Catalog(IEnumerable<Loaded> modules, IEnumerable<ImplicitClass> classes)
    {
        foreach (var loaded in modules)
        {
            _assemblies.Add(loaded.Module.Assembly);
            _imports.UnionWith(loaded.Module.Imports.Select(import => import.Id));
            if (loaded.Module.Type is { } type)
            {
                Add(new(new(MemberKind.Class, new(type), Lifetime.Singleton, type.Display, null, null), loaded, All.Count));
            }

            foreach (var member in loaded.Module.Members)
            {
                Add(new(member, loaded, All.Count));
            }
        }

        foreach (var found in classes)
        {
            Offer(found);
        }
    }

    /// <summary>Every member in load order.</summary>
    public List<Candidate> All { get; } = [];

    public bool IsImported(ServiceRef service) => _imports.Contains(service.Id) || (service.Name is null && Supplied.ByHost(service.Type));

    /// <summary>Whether any form of an open service is provided or imported.</summary>
    public bool MayProvide(ServiceRef open) => Supplied.ByHost(open.Type)
        || _imports.Any(import => import.StartsWith(open.Type.DefinitionId, StringComparison.Ordinal))
        || All.Exists(other => other.Member is { Kind: not MemberKind.Extension, Service: { } service } && service.Name == open.Name && service.Type.DefinitionId == open.Type.DefinitionId);

    public ImplicitClass? ClassOf(TypeRef type) => _classes.TryGetValue(type.Id, out var found) && _assemblies.Contains(found.Assembly) ? found : null;

    /// <summary>All that provides or extends a closed type, under any name, in load order.</summary>
    public List<Candidate> For(TypeRef type)
    {
        if (!_gathered.TryGetValue(type.Id, out var candidates))
        {
            candidates = _closed.TryGetValue(type.Id, out var closed) ? closed : [];
            if (_open.TryGetValue(type.DefinitionId, out var open))
            {
                candidates = [.. candidates.Concat(open.Select(candidate => Close(candidate, type)).OfType<Candidate>()).OrderBy(candidate => candidate.Order)];
            }

            _gathered[type.Id] = candidates;
        }

        return candidates;
    }

    public IReadOnlyList<Candidate> Providers(ServiceRef service) => Named(service, extends: false);

    public IReadOnlyList<Candidate> Extensions(ServiceRef service) => Named(service, extends: true);

    /// <summary>The last provider wins, but a closed one beats an open one.</summary>
    public Candidate? Winner(ServiceRef service)
    {
        Candidate? winner = null;
        foreach (var candidate in For(service.Type))
        {
            if (Matches(candidate, service, extends: false) && (candidate.Arguments is null || winner is not { Arguments: null }))
            {
                winner = candidate;
            }
        }

        return winner;
    }

    private static bool Matches(Candidate candidate, ServiceRef service, bool extends) =>
        (candidate.Member.Kind == MemberKind.Extension) == extends && candidate.Member.Service!.Name == service.Name;

    /// <summary>True, false, or null when it turns on variance or on facts that weren't recorded.</summary>
    private static bool? Fits(TypeRef argument, TypeFacts demands, Dictionary<string, TypeRef> arguments)
    {
        if (argument.Facts is not { } facts)
        {
            return demands is { Traits: TypeTraits.None, Supertypes.Count: 0 } ? true : null;
        }

        if ((demands.Traits & ~facts.Traits) != 0)
        {
            return false;
        }

        bool? fits = true;
        var offered = facts.Supertypes.Prepend(argument).ToList();
        foreach (var demanded in demands.Supertypes.Select(type => type.Close(arguments)).Where(type => !offered.Exists(other => other.Id == type.Id)))
        {
            var mayVary = (facts.Traits & TypeTraits.Class) != 0 && offered.Exists(other => other.DefinitionId == demanded.DefinitionId);
            fits &= mayVary ? null : false;
        }

        return fits;
    }

    private Candidate[] Named(ServiceRef service, bool extends)
    {
        List<Candidate>? found = null;
        foreach (var candidate in For(service.Type))
        {
            if (Matches(candidate, service, extends))
            {
                (found ??= []).Add(candidate);
            }
        }

        return found?.ToArray() ?? [];
    }

    private Candidate? Close(Candidate open, TypeRef type)
    {
        var arguments = new Dictionary<string, TypeRef>();
        var template = open.Member.Template!;
        if (!open.Member.Service!.Type.Match(type, arguments) || !template.Parameters.All(parameter => arguments.ContainsKey(parameter.Template)))
        {
            return null;
        }

        var fits = template.Parameters.Aggregate((bool?)true, (all, parameter) => all & Fits(arguments[parameter.Template], parameter.Facts!, arguments));
        if (fits == false)
        {
            return null;
        }

        foreach (var found in template.OpenClasses)
        {
            var needs = found.Call?.Needs.Select(need => need with { Service = need.Service.Close(arguments) });
            Offer(found with { Class = found.Class with { Type = found.Class.Type.Close(arguments) }, Call = needs is null ? null : Call.Taking(needs) });
        }

        return open with { Arguments = arguments, IsCertain = fits == true };
    }

    /// <summary>Assemblies differ in which constructors they can reach, so one that can build the class is preferred.</summary>
    private void Offer(ImplicitClass found)
    {
        if (!_classes.TryGetValue(found.Class.Type.Id, out var known) || known.Call is null)
        {
            _classes[found.Class.Type.Id] = found;
        }
    }

    private void Add(Candidate candidate)
    {
        All.Add(candidate);
        if (candidate.Member.Service?.Type is { } type)
        {
            var (table, key) = candidate.Member.Template is null ? (_closed, type.Id) : (_open, type.DefinitionId);
            if (!table.TryGetValue(key, out var list))
            {
                table[key] = list = new(1);
            }

            list.Add(candidate);
        }
    }
}
