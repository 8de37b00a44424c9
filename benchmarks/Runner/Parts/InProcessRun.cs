namespace Benchmarks;

/// <summary>Runs one class of the BenchmarkDotNet project, which prints its own table.</summary>
internal static class InProcessRun
{
    public static async Task RunAsync(string name) => Console.Write(await Projects.RunAsync(await Projects.PublishAsync("benchmarks/InProcess"), name));
}
