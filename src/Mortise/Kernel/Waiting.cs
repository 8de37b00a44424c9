using System.Collections.Concurrent;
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

    /// <summary>What each waiting thread waits for, by its id.</summary>
    private static readonly ConcurrentDictionary<int, Place> Waits = new();

    /// <summary>Returns when nobody is building the service. Waiters poll, so that a builder with none pays nothing for them.</summary>
    public static void For(KeptNode node, Scope owner)
    {
        var place = new Place(node, owner);
        var thread = Environment.CurrentManagedThreadId;
        if (place.Builder == thread)
        {
            throw Faults.Cycle(node.Service);
        }

        var since = Stopwatch.GetTimestamp();
        var spinner = default(SpinWait);
        Waits[thread] = place;
        try
        {
            while (place.Builder >= 0)
            {
                var chain = Chain(place, thread);

                // The chain is read while other threads move, so it counts only if a second reading agrees.
                if (chain[^1].Builder == thread && Chain(place, thread).SequenceEqual(chain))
                {
                    throw Faults.Cycle(chain.Select(link => link.Node.Service));
                }

                if (Stopwatch.GetElapsedTime(since).TotalSeconds > PatienceInSeconds && chain.FindIndex(link => BuildFrame.IsBuilding(link.Node, link.Owner)) is var last and >= 0)
                {
                    throw Faults.Cycle([.. BuildFrame.PathTo(node.Service), .. chain.Take(last + 1).Skip(1).Select(link => link.Node.Service)]);
                }

                spinner.SpinOnce();
            }
        }
        finally
        {
            Waits.TryRemove(thread, out _);
        }
    }

    /// <summary>The place, the place that its builder waits for, and so on.</summary>
    private static List<Place> Chain(Place place, int thread)
    {
        List<Place> chain = [place];
        while (chain[^1].Builder is var builder && builder != thread && Waits.TryGetValue(builder, out var next) && !chain.Contains(next))
        {
            chain.Add(next);
        }

        return chain;
    }

    private sealed record Place(KeptNode Node, Scope Owner)
    {
        public int Builder => Node.CellIn(Owner).State;
    }
}
