using System.Runtime.CompilerServices;

namespace Mortise;

// What a scope owns, and its end.
//
// An atomic operation costs as much as building a small service. So the instance in the first cell is owned just by being there:
// its builder writes the cell and then reads the gate, and End writes the gate and then reads the cell. One of them sees the other
// only if neither's read passes its write. End's write is atomic, which settles its own side. It settles the builder's side too, with a
// process-wide barrier, in the rare case that it finds the cell still being built.
public partial class Scope
{
    private const int Open = 0;
    private const int Busy = 1;
    private const int Ending = 2;
    private const int Ended = 3;
    private const int EndedWithFirstCell = 4;

    /// <summary>A spin lock over <see cref="_owned"/>, which also says whether the scope has ended. No user's code runs under it.</summary>
    private volatile int _gate;
    private Owned? _owned;

    /// <summary>Disposes what this scope built, newest first, all of it even if some throw.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "No scope has a finalizer, and the call would cost every request.")]
    public void Dispose()
    {
        if (!End(out var first))
        {
            return;
        }

        if (_owned is not null)
        {
            Settled(_owned, first).DisposeAll();
        }
        else if (first is not null)
        {
            Owned.Dispose(first);
        }
    }

    /// <inheritdoc cref="Dispose"/>
    [SuppressMessage("Usage", "CA1816", Justification = "No scope has a finalizer, and the call would cost every request.")]
    public ValueTask DisposeAsync() => !End(out var first) ? default
        : _owned is not null ? Settled(_owned, first).DisposeAllAsync()
        : first is not null ? Owned.DisposeAsync(first)
        : default;

    /// <summary>Takes a disposable instance on. If the scope has ended meanwhile, a new instance is disposed at once.</summary>
    internal virtual void Own(object instance, Ownership ownership)
    {
        if (!Enter(Busy))
        {
            Settled(new(instance, ownership, null), null).DisposeAll();
            throw Disposed();
        }

        _owned = new(instance, ownership, _owned);
        _gate = Open;
    }

    /// <summary>Only the oldest instance can be owned in the first cell. The container lists all of its own, to answer for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool CanOwnIn(ref Cell cell) => Unsafe.AreSame(ref cell, ref _firstCell) && _owned is null && !ReferenceEquals(this, Root);

    /// <summary>Follows the write of <see cref="Cell.FilledAndOwned"/>, and does what <see cref="Own"/> does if the scope has ended meanwhile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ConfirmOwnedInCell()
    {
        if (_gate >= Ending)
        {
            throw FilledTooLate();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ThrowIfDisposed()
    {
        if ((_gate | Root._gate) >= Ending)
        {
            throw Disposed();
        }
    }

    private ObjectDisposedException Disposed() => new(Root._gate >= Ending ? nameof(Container) : nameof(Scope));

    private ObjectDisposedException FilledTooLate()
    {
        SpinWait.SpinUntil(() => _gate != Ending);
        if (_gate != EndedWithFirstCell)
        {
            Owned.Dispose(_firstCell.Instance!);
        }

        return Disposed();
    }

    /// <summary>False if the scope had ended already. <paramref name="first"/> is the instance that it owns in its first cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool End(out object? first)
    {
        first = null;
        if (!Enter(Ending))
        {
            return false;
        }

        var state = _firstCell.State;
        if (state >= 0 && _firstCell.Number != 0)
        {
            state = StateAfterBarrier();
        }

        first = state == Cell.FilledAndOwned ? _firstCell.Instance : null;
        _gate = first is null ? Ended : EndedWithFirstCell;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int StateAfterBarrier()
    {
        Interlocked.MemoryBarrierProcessWide();
        return _firstCell.State;
    }

    /// <summary>Moves the gate from open to <paramref name="state"/>. False if the scope has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Enter(int state) => Interlocked.CompareExchange(ref _gate, state, Open) == Open || EnterSlowly(state);

    [MethodImpl(MethodImplOptions.NoInlining)]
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
    private Owned Settled(Owned owned, object? oldest)
    {
        if (oldest is not null)
        {
            owned.AddOldest(oldest);
        }

        if (!ReferenceEquals(this, Root))
        {
            owned.DropFalseClaims(Root);
        }

        return owned;
    }
}
