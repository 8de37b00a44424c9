using Benchmarks;

var parts = new Dictionary<string, Func<Task>>
{
    ["container"] = ContainerRun.RunAsync,
    ["generator"] = GeneratorRun.RunAsync,
    ["web"] = WebRun.RunAsync,
    ["page"] = PageRun.RunAsync,
    ["pipeline"] = () => InProcessRun.RunAsync("Pipeline"),
    ["rows"] = () => InProcessRun.RunAsync("Rows"),
    ["load"] = LoadRun.RunAsync,
};

var names = args.Where(argument => !argument.StartsWith("--", StringComparison.Ordinal)).ToList();
if (args.Except(parts.Keys).Except(["--no-build"]).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"'{unknown}' is not known. Name any of {string.Join(", ", parts.Keys)}; the default is all. --no-build reuses the last build.");
    return 2;
}

Projects.Builds = !args.Contains("--no-build");
Console.WriteLine($"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}. A figure is the median, with the range in brackets.");
foreach (var name in names.Count > 0 ? names : [.. parts.Keys])
{
    await parts[name]();
}

return 0;
