using System.Runtime.CompilerServices;

namespace Mortise;

// What a scope keeps and owns. The first of each is held in the scope itself, so a small request allocates nothing else.
public partial class Scope
{
    private const int Open = 0;
    private const int Busy = 1;
    private const int Closed = 2;

    /// <summary>A spin lock over the first cell and the owned instances, which also says whether the scope has ended. No user's code runs under it.</summary>
    private volatile int _gate;

    private volatile ScopedNode? _firstNode;
    private object? _firstState;
    private Branch? _otherCells;

    private object? _firstOwned;
    private Owned? _otherOwned;

    /// <summary>Disposes what this scope built, newest first, all of it even if some throw.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "No scope has a finalizer, and the call would cost every request.")]
    public void Dispose()
    {
        if (!Enter(Closed))
        {
            return;
        }

        if (_otherOwned is not null)
        {
            Settled(_otherOwned).DisposeAll();
        }
        else if (_firstOwned is not null)
        {
            Owned.Dispose(_firstOwned);
        }
    }

    /// <inheritdoc cref="Dispose"/>
    [SuppressMessage("Usage", "CA1816", Justification = "No scope has a finalizer, and the call would cost every request.")]
    public ValueTask DisposeAsync() => !Enter(Closed) ? default
        : _otherOwned is not null ? Settled(_otherOwned).DisposeAllAsync()
        : _firstOwned is not null ? Owned.DisposeAsync(_firstOwned)
        : default;

    /// <summary>Finds the state of the node's cell, or adds a cell that is claimed for this thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ref object? StateOf(ScopedNode node, out bool isClaimed)
    {
        isClaimed = _firstNode is null && ClaimFirst(node);
        return ref ReferenceEquals(_firstNode, node) ? ref _firstState : ref Branch.Find(ref _otherCells, node, out isClaimed).State;
    }

    /// <summary>Takes a disposable instance on. If the scope has ended meanwhile, a new instance is disposed at once.</summary>
    internal virtual void Own(object instance, Ownership ownership)
    {
        if (!Enter(Busy))
        {
            Settled(new(instance, ownership, null)).DisposeAll();
            throw Disposed();
        }

        if (ownership == Ownership.New && _firstOwned is null && _otherOwned is null)
        {
            _firstOwned = instance;
        }
        else
        {
            _otherOwned = new(instance, ownership, _otherOwned ?? (_firstOwned is null ? null : new(_firstOwned, Ownership.New, null)));
        }

        _gate = Open;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ThrowIfDisposed()
    {
        if (_gate == Closed || Root._gate == Closed)
        {
            throw Disposed();
        }
    }

    private ObjectDisposedException Disposed() => new(Root._gate == Closed ? nameof(Container) : nameof(Scope));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ClaimFirst(ScopedNode node)
    {
        var thread = BuildingThread.Current;
        if (!Enter(Busy))
        {
            throw Disposed();
        }

        var isFree = _firstNode is null;
        if (isFree)
        {
            _firstState = thread;
            _firstNode = node;
        }

        _gate = Open;
        return isFree;
    }

    /// <summary>Moves the gate from open to <paramref name="state"/>. False if the scope has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Enter(int state) => Interlocked.CompareExchange(ref _gate, state, Open) == Open || EnterSlowly(state);

    private bool EnterSlowly(int state)
    {
        var spinner = default(SpinWait);
        int seen;
        while ((seen = Interlocked.CompareExchange(ref _gate, state, Open)) == Busy)
        {
            spinner.SpinOnce();
        }

        return seen == Open;
    }

    /// <summary>The container settles its claims as it makes them; a scope does so when it ends.</summary>
    private Owned Settled(Owned owned)
    {
        if (!ReferenceEquals(this, Root))
        {
            owned.DropFalseClaims(Root);
        }

        return owned;
    }

    /// <summary>The other cells form a tree that branches on the bits of each node's number, and grows without a lock.</summary>
    private sealed class Branch(ScopedNode node, BuildingThread claimedBy)
    {
        public object? State = claimedBy;

        private readonly ScopedNode _node = node;
        private Branch? _even;
        private Branch? _odd;

        public static Branch Find(ref Branch? root, ScopedNode node, out bool isClaimed)
        {
            ref var place = ref root;
            for (var bits = node.Number; ; bits >>= 1)
            {
                var branch = Volatile.Read(ref place);
                if (branch is null)
                {
                    var mine = new Branch(node, BuildingThread.Current);
                    branch = Interlocked.CompareExchange(ref place, mine, null);
                    if (branch is null)
                    {
                        isClaimed = true;
                        return mine;
                    }
                }

                if (ReferenceEquals(branch._node, node))
                {
                    isClaimed = false;
                    return branch;
                }

                place = ref (bits & 1) == 0 ? ref branch._even : ref branch._odd;
            }
        }
    }
}
