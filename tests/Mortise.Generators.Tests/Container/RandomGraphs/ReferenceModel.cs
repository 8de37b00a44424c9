using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Generators.Tests.Container.RandomGraphs;

/// <summary>The rules as plainly as they can be written, sharing no code with the container.</summary>
internal sealed class ReferenceModel(RandomGraph graph, Func<int, object[], object> make)
{
    public const int Root = -1;

    private readonly Dictionary<(int Definition, int Layer, int Owner), object> _kept = [];
    private readonly List<(object Instance, int Owner)> _owned = [];

    /// <summary>Whether the compiler must refuse the graph: a singleton that is in use reaches a scoped service.</summary>
    public bool Captures => InUse().Any(definition => LifetimeOf(definition) == ServiceLifetime.Singleton && Dependencies(definition).Any(NeedsScope));

    public object Get(Need need, int scope) => need.IsList
        ? Definitions(need.Service).Select(definition => Layer(definition, Extensions(definition).Count, scope)).ToArray()
        : Layer(Definitions(need.Service)[^1], Extensions(Definitions(need.Service)[^1]).Count, scope);

    public void Dispose(int scope) => _owned.Where(owned => owned.Owner == scope).Reverse().ToList().ForEach(owned => ((IDisposable)owned.Instance).Dispose());

    private List<Declared> Definitions(int service) => [.. graph.Loaded.Where(declared => declared.Service == service && !declared.IsExtension)];

    private List<Declared> Extensions(Declared definition) => [.. graph.Loaded.Where(declared => declared.Service == definition.Service && declared.IsExtension)];

    private ServiceLifetime LifetimeOf(Declared definition) => definition.Form == Form.Alias ? LifetimeOf(Definitions(definition.Needs[0].Service)[^1]) : definition.Lifetime;

    private IEnumerable<Declared> Meant(Need need) => need.IsList ? Definitions(need.Service) : [Definitions(need.Service)[^1]];

    private IEnumerable<Declared> Dependencies(Declared definition) => Extensions(definition).Prepend(definition).SelectMany(declared => declared.Needs).SelectMany(Meant);

    private bool NeedsScope(Declared definition) =>
        LifetimeOf(definition) == ServiceLifetime.Scoped || (LifetimeOf(definition) == ServiceLifetime.Transient && Dependencies(definition).Any(NeedsScope));

    private IEnumerable<Declared> InUse()
    {
        IEnumerable<Declared> WithAllBelow(Declared definition) => Dependencies(definition).SelectMany(WithAllBelow).Append(definition);
        return graph.Loaded.SelectMany(declared => Meant(new(declared.Service, false))).Distinct().SelectMany(WithAllBelow);
    }

    /// <summary>Layer 0 is the definition itself, and each further layer is one extension.</summary>
    private object Layer(Declared definition, int layer, int scope)
    {
        if (definition.Form == Form.Alias && layer == 0)
        {
            return Get(definition.Needs[0], scope);
        }

        var lifetime = LifetimeOf(definition);
        var owner = lifetime == ServiceLifetime.Singleton ? Root : scope;
        if (lifetime == ServiceLifetime.Scoped && owner == Root)
        {
            throw new InvalidOperationException("captured");
        }

        if (lifetime != ServiceLifetime.Transient && _kept.TryGetValue((definition.Id, layer, owner), out var kept))
        {
            return kept;
        }

        var declared = layer == 0 ? definition : Extensions(definition)[layer - 1];
        object[] arguments = [.. layer == 0 ? [] : new[] { Layer(definition, layer - 1, owner) }, .. declared.Needs.Select(need => Get(need, owner))];
        var instance = declared.Form is Form.PassOn or Form.Keep ? arguments[0] : make(declared.Id, arguments);
        if (!_owned.Exists(owned => owned.Instance == instance))
        {
            _owned.Add((instance, owner));
        }

        return _kept[(definition.Id, layer, owner)] = instance;
    }
}
