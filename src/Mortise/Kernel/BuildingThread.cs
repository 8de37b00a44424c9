using System.Diagnostics;

namespace Mortise;

/// <summary>A thread that builds services. It never waits for a cell when that wait could have no end.</summary>
internal sealed class BuildingThread
{
    /// <summary>
    /// A factory may start work that asks for the factory's own service. If the factory then waits for that work, it is
    /// a cycle; if not, the work only has to wait. Nothing but time tells the two apart.
    /// </summary>
    private const int PatienceInSeconds = 3;

    [ThreadStatic]
    private static BuildingThread? t_current;

    private volatile Cell? _waitingFor;

    public static BuildingThread Current => t_current ??= new();

    /// <summary>Returns when nobody is building the cell. Waiters poll, so that a builder with none pays nothing for them.</summary>
    public void WaitFor(Cell cell)
    {
        if (cell.Builder == this)
        {
            throw Faults.Cycle(cell.Node.Service);
        }

        var since = Stopwatch.GetTimestamp();
        var spinner = default(SpinWait);
        _waitingFor = cell;
        try
        {
            while (cell.Builder is not null)
            {
                var chain = WaitChain(cell);

                // The chain is read while other threads move, so it counts only if a second reading agrees.
                if (chain[^1].Builder == this && WaitChain(cell).SequenceEqual(chain))
                {
                    throw Faults.Cycle(chain.Select(link => link.Node.Service));
                }

                if (Stopwatch.GetElapsedTime(since).TotalSeconds > PatienceInSeconds && chain.FindIndex(BuildFrame.IsBuilding) is var last and >= 0)
                {
                    throw Faults.Cycle([.. BuildFrame.PathTo(cell.Node.Service), .. chain.Take(last + 1).Skip(1).Select(link => link.Node.Service)]);
                }

                spinner.SpinOnce();
            }
        }
        finally
        {
            _waitingFor = null;
        }
    }

    /// <summary>The cell, the cell that its builder waits for, and so on.</summary>
    private List<Cell> WaitChain(Cell cell)
    {
        List<Cell> chain = [cell];
        while (chain[^1].Builder is { _waitingFor: { } next } builder && builder != this && !chain.Contains(next))
        {
            chain.Add(next);
        }

        return chain;
    }
}
