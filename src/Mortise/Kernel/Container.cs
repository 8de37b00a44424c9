using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise;

/// <summary>
/// The outermost scope, which also owns the singletons. Get one from a <see cref="ContainerAttribute">[Container]</see> class,
/// a <see cref="ContainerBuilder"/> or <see cref="MortiseServiceCollectionExtensions.BuildMortiseProvider"/>. It never changes.
/// </summary>
public class Container : Scope
{
    /// <summary>Every disposable that this container owns or was handed. A <see cref="Hashtable"/> can be read while one thread writes.</summary>
    private Hashtable? _answeredFor;
    private Starter? _starter;

    /// <summary>For generated code: a compiled container that stands alone or under a parent.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [SuppressMessage("ApiDesign", "RS0022", Justification = "A compiled container derives from this class. Scope has no protected member for that to expose.")]
    protected Container(ContainerPlan plan, IServiceProvider? parent, IModule?[]? modules)
        : this(new Registry(plan, modules), new(), parent)
    {
    }

    /// <summary>For generated code: a compiled container in a host or a builder.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [SuppressMessage("ApiDesign", "RS0022", Justification = "As above.")]
    protected internal Container(ContainerSetup setup)
        : this(setup.Registry, setup.Options, setup.Parent)
    {
    }

    private Container(Registry registry, ContainerOptions options, IServiceProvider? parent)
        : base(null)
    {
        Registry = registry;
        Options = options;
        Planner = new(this);
        Parents = parent is null ? null : ParentsOver(parent);
        Lookups = new Lookup[parent is null ? 2 : 4];
        for (var i = 0; i < Lookups.Length; i++)
        {
            Lookups[i] = new(Planner, (Asking)i);
        }

        if (registry.HandedDisposables is { } handed)
        {
            AnswerForAll(handed);
        }
    }

    /// <summary>The modules and services as data: who defined, overrode and extended each, and what it depends on.</summary>
    public ServiceGraph Graph => field ??= new(this);

    internal Registry Registry { get; }

    internal ContainerOptions Options { get; }

    internal Parents? Parents { get; }

    internal Planner Planner { get; }

    /// <summary>One for each usual way of <see cref="Asking"/>, at that position.</summary>
    internal Lookup[] Lookups { get; }

    internal Lookup OptionalLookup => field ??= new(Planner, Asking.Guessing | Asking.AsDependency | Asking.Optionally);

    internal Starter Starter => _starter ?? LazyInitializer.EnsureInitialized(ref _starter, () => new(this));

    /// <summary>
    /// Checks the settings, imports and wiring, awaits the async factories in dependency order, and then calls the
    /// <see cref="RunAttribute">[Run]</see> methods in load order. A host calls it for you. A second call does only what the first left undone.
    /// </summary>
    /// <exception cref="StartException">Something is missing. Nothing was built or run.</exception>
    /// <exception cref="ModuleException">A module's <c>[Run]</c> method threw.</exception>
    public Task StartAsync(CancellationToken cancellationToken = default) => Starter.StartAsync(cancellationToken);

    /// <summary>Says which module defined a service, which it overrode, which extended it, and what it depends on. Nothing is built.</summary>
    /// <param name="name">Its name. The default is the unnamed service.</param>
    /// <exception cref="ResolutionException">This container has no definition of it.</exception>
    public ServiceInfo Explain<T>(object? name = null) =>
        ServiceInfo.Of(this, ServiceId.Of<T>(name)) ?? throw Faults.Missing(ServiceId.Of<T>(name), Registry);

    internal bool AnswersFor(object instance) => ReferenceEquals(instance, this) || _answeredFor?.ContainsKey(instance) == true;

    internal override void Own(object instance, Ownership ownership)
    {
        if (AnswerFor(instance) && ownership != Ownership.Borrowed)
        {
            base.Own(instance, ownership);
        }
    }

    /// <summary>Before a precompiled method first runs, the types of all its branches are loaded. These two keep theirs out of the constructor.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Parents ParentsOver(IServiceProvider parent) => new(this, parent);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AnswerForAll(List<object> handed) => handed.ForEach(value => AnswerFor(value));

    private bool AnswerFor(object instance)
    {
        lock (Lookups)
        {
            if (AnswersFor(instance))
            {
                return false;
            }

            (_answeredFor ??= new(ReferenceEqualityComparer.Instance)).Add(instance, null);
            return true;
        }
    }
}

/// <param name="ValidatesScopes">Whether a scoped service is refused outside a scope.</param>
/// <param name="OnlyBuilds">Set when another container caches and owns the services, and this one only builds them.</param>
/// <param name="Problems">What is known to be wrong already, to be reported at start.</param>
internal sealed record ContainerOptions(bool ValidatesScopes = true, bool OnlyBuilds = false, IReadOnlyList<string>? Problems = null);
