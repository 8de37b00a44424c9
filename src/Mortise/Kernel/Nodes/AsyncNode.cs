using Mortise.CompilerServices;

namespace Mortise;

/// <summary>A singleton with an async factory.</summary>
/// <param name="service">The service.</param>
/// <param name="needs">Its dependencies.</param>
/// <param name="factory">The factory.</param>
/// <param name="isOwned">False where another container takes the instance over.</param>
internal sealed class AsyncNode(ServiceId service, Node?[] needs, AsyncFactory factory, bool isOwned) : Node(service, ServiceLifetime.Singleton, needs)
{
    private Task<object?>? _building;

    /// <summary>Awaits the async services among <paramref name="nodes"/> and below them, dependencies first.</summary>
    public static async Task BuildAllAsync(Node?[] nodes, Container root, CancellationToken stop)
    {
        var seen = new HashSet<Node>();
        var pending = new Stack<Node?>(Enumerable.Reverse(nodes));
        while (pending.TryPop(out var node))
        {
            if (node is AsyncNode awaited)
            {
                await awaited.BuildAsync(root, stop).ConfigureAwait(false);
            }
            else if (node is { Shared: null } && seen.Add(node))
            {
                foreach (var need in Enumerable.Reverse(node.Needs))
                {
                    pending.Push(need);
                }
            }
        }
    }

    /// <summary>
    /// Start awaits every dependency that is declared. One that only a delegate asks for is found here, while
    /// starting, and is waited for on the spot, which keeps the order right.
    /// </summary>
    public override object? Resolve(Scope scope)
    {
        if (!scope.Root.Starter.IsStarted)
        {
            throw Faults.NotStarted(this);
        }

        // It starts on this thread, which may hold another container's lock that its dependencies need, and it mustn't
        // come back to this thread's context, which is about to block.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            return BuildAsync(scope.Root, scope.Root.Starter.Stop).GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    private async Task<object?> BuildAsync(Container root, CancellationToken stop)
    {
        var mine = new TaskCompletionSource<object?>(TaskCreationOptions.RunContinuationsAsynchronously);
        if (Interlocked.CompareExchange(ref _building, mine.Task, null) is { } other)
        {
            return !other.IsCompleted && BuildFrame.IsBuilding(this) ? throw Faults.Cycle(BuildFrame.PathTo(Service)) : await other.ConfigureAwait(false);
        }

        try
        {
            using var frame = BuildFrame.Enter(this, root);
            await BuildAllAsync(Needs, root, stop).ConfigureAwait(false);
            var instance = await factory(new(Needs, root), stop).ConfigureAwait(false);
            root.Registry.Rules?.Apply(root, instance, Ownership.Claimed);
            if (isOwned && instance is IDisposable or IAsyncDisposable)
            {
                root.Own(instance, Ownership.Claimed);
            }

            mine.SetResult(Shared = instance);
        }
        catch (Exception error)
        {
            (error as ResolutionException)?.Leaving(this);
            _building = null;
            mine.SetException(error);
        }

        return await mine.Task.ConfigureAwait(false);
    }
}
