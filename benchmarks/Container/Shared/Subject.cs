using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Benchmarks;

/// <summary>One container, measured in a process of its own. The same loop runs on the JIT and under Native AOT.</summary>
internal abstract class Subject
{
    /// <summary>Prints the milliseconds to the first request; with <c>warm</c>, the nanoseconds and bytes of a request instead.</summary>
    public static void Measure(Subject subject, string mode)
    {
        var start = Stopwatch.GetTimestamp();
        subject.Build();
        var first = subject.Request();
        var cold = Stopwatch.GetElapsedTime(start);
        if (first is not Shop.M50.Handler || first == subject.Request())
        {
            throw new InvalidOperationException("Each request must give a new handler.");
        }

        Console.WriteLine(mode == "warm" ? subject.Warm() : $"{cold.TotalMilliseconds}");
    }

    protected abstract void Build();

    /// <summary>Opens a scope, resolves one handler, and disposes the scope.</summary>
    protected abstract object Request();

    private string Warm()
    {
        const int Batch = 20_000;

        // Long enough for tiered compilation, and Microsoft's background compilation, to finish.
        for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 1;)
        {
            Repeat(100);
        }

        var times = new List<double>(10_000);
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        for (var start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 0.7;)
        {
            var before = Stopwatch.GetTimestamp();
            Repeat(Batch);
            times.Add(Stopwatch.GetElapsedTime(before).TotalNanoseconds / Batch);
        }

        var bytes = (GC.GetAllocatedBytesForCurrentThread() - allocated) / ((long)times.Count * Batch);
        return $"{times.Average()} {bytes}";
    }

    /// <summary>The result is kept, so that the JIT can't leave a handler unbuilt.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Repeat(int count)
    {
        for (var i = 0; i < count; i++)
        {
            GC.KeepAlive(Request());
        }
    }
}
