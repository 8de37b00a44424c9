using System.Diagnostics;
using System.Reflection;

namespace Benchmarks;

/// <summary>Builds the projects under test, and runs programs.</summary>
internal static class Projects
{
    public static string Root { get; } = typeof(Projects).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "RepositoryRoot").Value!;

    public static bool Builds { get; set; } = true;

    /// <summary>Publishes a project into artifacts/benchmarks, and returns its executable.</summary>
    public static async Task<string> PublishAsync(string folder, bool isNative = false, int? copies = null)
    {
        var project = Directory.GetFiles(Path.Combine(Root, folder), "*.csproj").Single();
        var name = Path.GetFileNameWithoutExtension(project);
        var output = Path.Combine(Root, "artifacts", "benchmarks", $"{name}{(isNative ? "-native" : "")}{copies}");
        if (Builds)
        {
            Console.Error.WriteLine($"Building {Path.GetFileName(output)}");
            string[] properties = [.. isNative ? ["-p:PublishAot=true"] : Array.Empty<string>(), .. copies is null ? [] : new[] { $"-p:Copies={copies}" }];
            await RunAsync("dotnet", ["publish", project, "-c", "Release", "-o", output, "-p:RunAnalyzers=false", .. properties]);
        }

        return Path.Combine(output, OperatingSystem.IsWindows() ? name + ".exe" : name);
    }

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed:\n{output}");
    }
}
