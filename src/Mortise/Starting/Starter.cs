using Mortise.CompilerServices;

namespace Mortise;

/// <summary>Starts a container: the checks, the async factories, and then the <c>[Run]</c> methods.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is never asked for holds nothing to release.")]
internal sealed class Starter(Container container)
{
    private readonly SemaphoreSlim _oneAtATime = new(1);
    private int _runsDone;
    private volatile bool _isStarted;
    private bool _isDone;

    /// <summary>Whether the checks have passed, so that async factories may run.</summary>
    public bool IsStarted => _isStarted;

    /// <summary>The token of the start that is under way.</summary>
    public CancellationToken Stop { get; private set; }

    public async Task StartAsync(CancellationToken stop)
    {
        await _oneAtATime.WaitAsync(stop).ConfigureAwait(false);
        try
        {
            container.ThrowIfDisposed();
            if (!_isDone)
            {
                Stop = stop;
                await StartOnceAsync(stop).ConfigureAwait(false);
                _isDone = true;
            }
        }
        finally
        {
            Stop = default;
            _oneAtATime.Release();
        }
    }

    private async Task StartOnceAsync(CancellationToken stop)
    {
        var check = new StartCheck(container);
        if (check.Problems.Count > 0)
        {
            throw new StartException(check.Problems);
        }

        _isStarted = true;
        await AsyncNode.BuildAllAsync([.. check.Nodes], container, stop).ConfigureAwait(false);
        if (container.Options.OnlyBuilds)
        {
            // The other container disposes only what it has been asked for.
            check.Nodes.FindAll(node => node.Needs is [AsyncNode]).ForEach(node => container.Get(node.Service.Type, node.Service.Name));
        }

        foreach (var consumer in check.Runs.Skip(_runsDone))
        {
            stop.ThrowIfCancellationRequested();
            await RunAsync(consumer, stop).ConfigureAwait(false);
            _runsDone++;
        }
    }

    private async Task RunAsync(Consumer consumer, CancellationToken stop)
    {
        var scope = container.CreateScope();
        await using (scope.ConfigureAwait(false))
        {
            try
            {
                await consumer.Run!(new(container.Planner.Link(consumer.Needs), scope), stop).ConfigureAwait(false);
            }
            catch (Exception error) when (error is not ModuleException && !(error is OperationCanceledException && stop.IsCancellationRequested))
            {
                throw new ModuleException(consumer.Module!, $"while running {consumer.Name}", error);
            }
        }
    }
}
