namespace Mortise.Tests.Kernel;

/// <summary>Runs work on a thread of its own, under a time limit, since a hang is the failure.</summary>
internal static class Threads
{
    public static readonly TimeSpan Hang = TimeSpan.FromSeconds(60);

    public static Task<T> OnThread<T>(Func<T> work) => Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(Hang);

    public static Task OnThread(Action work) => OnThread(() =>
    {
        work();
        return true;
    });
}
