using System.Collections.Concurrent;

namespace Sites.Tests.Sessions;

/// <summary>The in-memory store, with a record of its calls and a way to make it fail.</summary>
public sealed class WatchedStore : ISessionStore
{
    private readonly MemorySessionStore _inner = new(1_000_000, TimeProvider.System);

    public ConcurrentQueue<string> Calls { get; } = [];

    public Func<string, Task> Before { get; set; } = _ => Task.CompletedTask;

    public string LastId { get; private set; }

    public Setup In(Setup setup) => setup.With(services => services.AddSingleton<ISessionStore>(this));

    public async ValueTask<IReadOnlyDictionary<string, byte[]>> LoadAsync(string id, TimeSpan lifetime, CancellationToken cancellationToken) =>
        await (await Enter("load")).LoadAsync(id, lifetime, cancellationToken);

    public async ValueTask CreateAsync(string id, IReadOnlyDictionary<string, byte[]> values, TimeSpan lifetime, CancellationToken cancellationToken) =>
        await (await Enter("create")).CreateAsync(LastId = id, values, lifetime, cancellationToken);

    public async ValueTask<bool> UpdateAsync(string id, IReadOnlyDictionary<string, byte[]> changes, TimeSpan lifetime, CancellationToken cancellationToken) =>
        await (await Enter("update")).UpdateAsync(id, changes, lifetime, cancellationToken);

    public async ValueTask<byte[]> TakeAsync(string id, string key, CancellationToken cancellationToken) =>
        await (await Enter("take")).TakeAsync(id, key, cancellationToken);

    public async ValueTask<IReadOnlyDictionary<string, byte[]>> RemoveAsync(string id, CancellationToken cancellationToken) =>
        await (await Enter("remove")).RemoveAsync(id, cancellationToken);

    /// <summary>Holds back calls of one kind until this many wait, which makes requests overlap for certain.</summary>
    public void Gather(string kind, int count)
    {
        var all = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Before = call =>
        {
            if (call == kind && Interlocked.Decrement(ref count) == 0)
            {
                all.SetResult();
            }

            return call == kind ? all.Task : Task.CompletedTask;
        };
    }

    private async Task<MemorySessionStore> Enter(string call)
    {
        Calls.Enqueue(call);
        await Before(call);
        return _inner;
    }
}
