namespace Mortise;

/// <summary>
/// Builds one service in another container's scope. That container sees only the result, so whatever else is built on the
/// way, such as a service that an extension wraps, is given to it in a <see cref="Leftover"/>.
/// </summary>
internal sealed class ForeignScope(Container builder, IServiceProvider provider) : Scope(builder)
{
    private readonly Dictionary<object, Leftover?> _seen = new(ReferenceEqualityComparer.Instance);

    public IServiceProvider Provider => provider;

    /// <summary>The other container takes the result over, so no leftover may dispose it too.</summary>
    public void HandOver(object? instance)
    {
        lock (_seen)
        {
            if (instance is not null && _seen.GetValueOrDefault(instance) is { } leftover)
            {
                leftover.Instance = null;
            }
        }
    }

    internal override IServiceProvider ScopeOf(IServiceProvider parent) => provider;

    internal override void Own(object instance, Ownership ownership)
    {
        var isOwn = ownership != Ownership.Borrowed && !Root.AnswersFor(instance);
        var leftover = isOwn ? provider.GetRequiredService<Leftover>() : null;
        lock (_seen)
        {
            if (_seen.TryAdd(instance, leftover))
            {
                leftover?.Instance = instance;
            }
        }
    }
}

/// <summary>A transient of the other container, which so disposes the instance at its place in the order of creation.</summary>
internal sealed class Leftover : IDisposable, IAsyncDisposable
{
    public object? Instance { get; set; }

    public void Dispose()
    {
        if (Instance is not null)
        {
            Owned.Dispose(Instance);
        }
    }

    public ValueTask DisposeAsync() => Instance is null ? default : Owned.DisposeAsync(Instance);
}
