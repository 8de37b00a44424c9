using System.Runtime.ExceptionServices;

namespace Mortise;

internal enum Ownership : byte
{
    /// <summary>Straight from a constructor, so it has no other owner.</summary>
    New,

    /// <summary>From a factory, which may have passed on an instance that has an owner already.</summary>
    Claimed,

    /// <summary>Another container's. It is listed only so that a factory that passes it on doesn't claim it.</summary>
    Borrowed,
}

/// <summary>A scope's disposable instances, as a list from the newest to the oldest.</summary>
internal sealed class Owned(object instance, Ownership ownership, Owned? older)
{
    private readonly object _instance = instance;
    private Owned? _older = older;
    private Ownership _ownership = ownership;

    /// <summary>An instance that only has <c>DisposeAsync</c> is waited for, rather than left undisposed.</summary>
    public static void Dispose(object instance)
    {
        if (instance is IDisposable disposable)
        {
            disposable.Dispose();
        }
        else
        {
            WaitForDisposal((IAsyncDisposable)instance);
        }
    }

    public static ValueTask DisposeAsync(object instance)
    {
        if (instance is IAsyncDisposable disposable)
        {
            return disposable.DisposeAsync();
        }

        ((IDisposable)instance).Dispose();
        return default;
    }

    public void AddOldest(object oldest)
    {
        var last = this;
        while (last._older is { } next)
        {
            last = next;
        }

        last._older = new(oldest, Ownership.New, null);
    }

    /// <summary>Gives up each claim to an instance that the container, or an older entry of this list, answers for.</summary>
    public void DropFalseClaims(Container root)
    {
        Dictionary<object, Owned>? claims = null;
        for (var entry = this; entry is not null; entry = entry._older)
        {
            if (claims?.Remove(entry._instance, out var newer) == true)
            {
                newer._ownership = Ownership.Borrowed;
            }

            if (entry._ownership != Ownership.Claimed)
            {
                continue;
            }

            if (root.AnswersFor(entry._instance))
            {
                entry._ownership = Ownership.Borrowed;
            }
            else if (entry._older is not null)
            {
                (claims ??= new(ReferenceEqualityComparer.Instance))[entry._instance] = entry;
            }
        }
    }

    public void DisposeAll()
    {
        List<Exception>? errors = null;
        for (var entry = this; entry is not null; entry = entry._older)
        {
            try
            {
                if (entry._ownership != Ownership.Borrowed)
                {
                    Dispose(entry._instance);
                }
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }

        ThrowIfAny(errors);
    }

    public async ValueTask DisposeAllAsync()
    {
        List<Exception>? errors = null;
        for (var entry = this; entry is not null; entry = entry._older)
        {
            try
            {
                if (entry._ownership != Ownership.Borrowed)
                {
                    await DisposeAsync(entry._instance).ConfigureAwait(false);
                }
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }

        ThrowIfAny(errors);
    }

    private static void WaitForDisposal(IAsyncDisposable instance) => Task.Run(() => instance.DisposeAsync().AsTask()).GetAwaiter().GetResult();

    private static void ThrowIfAny(List<Exception>? errors)
    {
        if (errors is [var only])
        {
            ExceptionDispatchInfo.Throw(only);
        }

        if (errors is not null)
        {
            throw new AggregateException("Several services threw while they were disposed. All were disposed.", errors);
        }
    }
}
