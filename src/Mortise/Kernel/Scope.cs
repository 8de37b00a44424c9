using System.Reflection;
using System.Runtime.CompilerServices;

namespace Mortise;

/// <summary>
/// Hands out services, keeps one instance of each scoped service, and disposes what it built when it ends.
/// It is safe on any number of threads.
/// </summary>
public partial class Scope : IServiceScope, IAsyncDisposable
{
    /// <summary>With no container given, this is the container.</summary>
    internal Scope(Container? root) => Root = root ?? (Container)this;

    internal Container Root { get; }

    /// <summary>Gets a service.</summary>
    /// <typeparam name="T">
    /// The service; or <c>Lazy</c>, <c>Func</c>, <c>IEnumerable</c> or an array of it; or <c>IReadOnlyDictionary&lt;string, T&gt;</c> for all that have a name.
    /// </typeparam>
    /// <param name="name">Its name. The default is the unnamed service.</param>
    /// <exception cref="ResolutionException">The service, or one that it depends on, can't be provided.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>(object? name = null) => (T)Get(typeof(T), name)!;

    /// <summary>Whether <see cref="Get{T}"/> knows the service. Nothing is built, and its dependencies aren't checked.</summary>
    /// <param name="name">Its name. The default is the unnamed service.</param>
    public bool Has<T>(object? name = null) => Root.Planner.Knows(ServiceId.Of<T>(name), Asking.Guessing);

    /// <summary>
    /// Builds any class from the given arguments and from services, and fills its <c>required</c> members.
    /// The container neither keeps nor disposes the result.
    /// </summary>
    /// <param name="arguments">
    /// These win over services. A plain value takes the next parameter that it fits; an <see cref="Argument"/> says which it takes.
    /// </param>
    /// <exception cref="ResolutionException">No constructor takes these arguments, or a dependency can't be provided.</exception>
    public T Create<[DynamicallyAccessedMembers(InstancePlan.Members)] T>(params object?[] arguments)
    {
        ThrowIfDisposed();
        return (T)Creation.Create(Real, typeof(T), arguments ?? [null]);
    }

    /// <summary>
    /// Fills the <see cref="InjectAttribute">[Inject]</see> properties and fields of an object made elsewhere, private and
    /// inherited ones too. If one service is missing, nothing is set.
    /// </summary>
    /// <param name="target">The object.</param>
    /// <param name="filter">Says which members to fill. The default is all.</param>
    /// <param name="overrides">Values to use instead of services, by member name.</param>
    /// <returns><paramref name="target"/>.</returns>
    [RequiresUnreferencedCode("The members of the target's own class are found by reflection. Take services through a constructor or required members instead.")]
    public T Inject<T>(T target, Func<MemberInfo, bool>? filter = null, IReadOnlyDictionary<string, object?>? overrides = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(target);
        ThrowIfDisposed();
        MemberInjection.Fill(Real, target, filter, overrides);
        return target;
    }

    /// <summary>Opens a new scope of the container. Scopes don't nest: it shares no scoped service with this one.</summary>
    public Scope CreateScope()
    {
        Root.ThrowIfDisposed();
        return Root.Parents is null ? new Scope(Root) : new ChildScope(Root, null);
    }

    /// <summary>The scope that caches and owns for this one.</summary>
    private Scope Real => this is DependencyView view ? view.Viewed : this;

    /// <summary>A null that was stored as a value is given back. One from a factory is a fault.</summary>
    internal object? Get(Type type, object? name)
    {
        var node = LookupFor(Asking.Guessing).Find(type, name) ?? throw Missing(type, name);
        return Resolve(node) ?? (node is ValueNode ? null : throw Faults.NullFrom(node));
    }

    /// <summary>The way in for every request from outside, and so the place where runaway recursion is stopped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal object? Resolve(Node node)
    {
        var scope = Real;
        scope.ThrowIfDisposed();
        return node.Shared ?? (RuntimeHelpers.TryEnsureSufficientExecutionStack() ? node.Resolve(scope) : throw Faults.TooDeep(node.Service));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Lookup LookupFor(Asking asking) => Root.Lookups[(int)(this is DependencyView ? asking | Asking.AsDependency : asking)];

    /// <summary>What a factory delegate is given: this scope, but asking a parent first if there is one.</summary>
    internal Scope ForDependencies() => Root.Parents is null ? this : new DependencyView(this);

    /// <summary>The provider that stands for a parent in this scope.</summary>
    internal virtual IServiceProvider ScopeOf(IServiceProvider parent) => parent;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ResolutionException Missing(Type type, object? name) => Faults.Missing(new(type, name), Root.Registry);
}
