namespace Benchmarks;

/// <summary>Runs one of the BenchmarkDotNet classes, and prints its table.</summary>
internal static class InProcessRun
{
    public static async Task RunAsync(string name)
    {
        var output = await Projects.RunAsync(await Projects.PublishAsync("benchmarks/InProcess"), "--filter", $"*.{name}.*", "--hide", "Error", "RatioSD", "Gen0", "Gen1", "Alloc Ratio");
        Console.WriteLine($"\n{name}, in process\n");
        Array.ForEach([.. output.Split('\n').Where(line => line.StartsWith('|'))], Console.WriteLine);
    }
}
