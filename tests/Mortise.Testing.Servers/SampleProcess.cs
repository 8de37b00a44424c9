using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Mortise.Testing.Servers;

/// <summary>
/// A sample of this repository, running as a process on a free loopback port. The test project must reference the sample's project, so that
/// it is built. Where the variable <c>{NAME}_EXECUTABLE</c> holds the path of a published binary, that runs in its place.
/// </summary>
public sealed partial class SampleProcess : IAsyncDisposable
{
    private readonly bool _ownsFolder;

    private SampleProcess(ChildProcess process, string folder, bool ownsFolder) => (Process, Folder, _ownsFolder) = (process, folder, ownsFolder);

    /// <summary>For its output, and to stop or kill it.</summary>
    public ChildProcess Process { get; }

    /// <summary>Its content root, where it keeps its files.</summary>
    public string Folder { get; }

    public Uri Address { get; private set; }

    /// <summary>A client for its address, which keeps no cookies and follows no redirects.</summary>
    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    /// <summary>Starts a sample and waits until it listens.</summary>
    /// <param name="name">Its folder under samples/.</param>
    /// <param name="settings">Configuration, such as <c>Postgres:ConnectionString</c>.</param>
    /// <param name="folder">The <see cref="Folder"/> of an earlier process, to start again on its files; by default a temporary one.</param>
    public static async Task<SampleProcess> StartAsync(string name, Dictionary<string, string> settings = null, string folder = null)
    {
        var built = BuildFolder(name);
        var root = folder ?? Directory.CreateTempSubdirectory("mortise-sample-").FullName;
        foreach (var file in Directory.GetFiles(built, "appsettings*.json"))
        {
            File.Copy(file, Path.Combine(root, Path.GetFileName(file)), overwrite: true);
        }

        var start = Environment.GetEnvironmentVariable($"{name.ToUpperInvariant()}_EXECUTABLE") is { Length: > 0 } published
            ? new ProcessStartInfo(published)
            : new ProcessStartInfo(ChildProcess.Dotnet, [Path.Combine(built, name + ".dll")]);
        start.WorkingDirectory = root;
        Array.ForEach(["--urls", $"http://{Loopback.Host}:0", "--contentRoot", root], start.ArgumentList.Add);
        start.Environment["Logging__LogLevel__Microsoft.Hosting.Lifetime"] = "Information";
        foreach (var (key, value) in settings ?? [])
        {
            start.Environment[key.Replace(":", "__", StringComparison.Ordinal)] = value;
        }

        var sample = new SampleProcess(new(start), root, ownsFolder: folder is null);
        try
        {
            await sample.Process.WaitUntilAsync(() => Task.FromResult(Listening().IsMatch(sample.Process.Output)));
            sample.Client.BaseAddress = sample.Address = new(Listening().Match(sample.Process.Output).Groups[1].Value);
            return sample;
        }
        catch
        {
            await sample.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await Process.DisposeAsync();
        if (_ownsFolder && Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }
    }

    /// <summary>The tests run in tests/{project}/bin/{configuration}/{framework}, and the sample was built to the same place under its own folder.</summary>
    public static string BuildFolder(string name)
    {
        var project = new DirectoryInfo(AppContext.BaseDirectory);
        while (project.Parent?.Name != "tests")
        {
            project = project.Parent ?? throw new InvalidOperationException("The tests are not running inside the repository.");
        }

        return Path.Combine(project.Parent.Parent.FullName, "samples", name, Path.GetRelativePath(project.FullName, AppContext.BaseDirectory));
    }

    [GeneratedRegex(@"Now listening on: (http://127\.0\.0\.1:\d+)")]
    private static partial Regex Listening();
}
