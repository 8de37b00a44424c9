using System.Diagnostics;

namespace Mortise;

/// <summary>Makes a thread wait for a cell that another is building, but never when that wait could have no end.</summary>
internal static class Waiting
{
    /// <summary>
    /// A factory may start work that asks for the factory's own service. If the factory then waits for that work, it is
    /// a cycle; if not, the work only has to wait. Nothing but time tells the two apart.
    /// </summary>
    private const int PatienceInSeconds = 3;

    /// <summary>What each waiting thread waits for, by its id. It is read and changed under its own lock.</summary>
    private static readonly Dictionary<int, Wait> Waits = [];

    /// <summary>Returns when nobody is building the service. Waiters poll, so that a builder with none pays nothing for them.</summary>
    public static void For(KeptNode node, Scope owner)
    {
        var wait = new Wait(Environment.CurrentManagedThreadId, node, owner);
        var since = Stopwatch.GetTimestamp();
        var spinner = default(SpinWait);
        lock (Waits)
        {
            Waits[wait.Thread] = wait;
        }

        try
        {
            while (wait.Builder >= 0)
            {
                ThrowIfEndless(wait, isLong: Stopwatch.GetElapsedTime(since).TotalSeconds > PatienceInSeconds);
                spinner.SpinOnce();
            }
        }
        finally
        {
            lock (Waits)
            {
                Waits.Remove(wait.Thread);
            }
        }
    }

    /// <summary>Follows the wait to its builder's own wait, and so on. Under the lock no thread on that chain can move, so what is read holds.</summary>
    private static void ThrowIfEndless(Wait wait, bool isLong)
    {
        lock (Waits)
        {
            List<Wait> chain = [wait];
            while (Waits.TryGetValue(chain[^1].Builder, out var next))
            {
                if (next == wait)
                {
                    throw Faults.Cycle(ServicesOf(chain));
                }

                if (chain.Contains(next))
                {
                    break;
                }

                chain.Add(next);
            }

            if (isLong && chain.FindIndex(link => BuildFrame.IsBuilding(link.Node, link.Owner)) is var last and >= 0)
            {
                throw Faults.Cycle([.. BuildFrame.PathTo(wait.Node.Service), .. ServicesOf(chain.GetRange(1, last))]);
            }
        }
    }

    private static List<ServiceId> ServicesOf(List<Wait> chain) => chain.ConvertAll(link => link.Node.Service);

    private sealed class Wait(int thread, KeptNode node, Scope owner)
    {
        public int Thread => thread;

        public KeptNode Node => node;

        public Scope Owner => owner;

        public int Builder => node.CellIn(owner).State;
    }
}
