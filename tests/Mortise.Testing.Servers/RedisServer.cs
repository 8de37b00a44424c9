using System.Globalization;
using System.Security.Cryptography;
using Xunit;

namespace Mortise.Testing.Servers;

/// <summary>A throw-away Redis on loopback, with a password and its files in a temporary folder. It can be stopped, restarted and frozen.</summary>
public sealed class RedisServer : IAsyncDisposable
{
    private static readonly string Program = ChildProcess.Find("redis-server");

    private readonly string _folder = Directory.CreateTempSubdirectory("mortise-redis-").FullName;
    private ChildProcess _process;

    private RedisServer(bool needsPassword) => Password = needsPassword ? RandomNumberGenerator.GetHexString(32) : "";

    /// <summary>Why the server can't be started here; null when it can.</summary>
    public static string Missing => Program is null ? "Redis is not installed: there is no redis-server on the PATH." : null;

    public int Port { get; } = Loopback.FreePort();

    public string Password { get; }

    /// <summary>The value for <c>Redis:ConnectionString</c>.</summary>
    public string ConnectionString => Password == "" ? $"{Loopback.Host}:{Port}" : $"{Loopback.Host}:{Port},password={Password}";

    private string PidFile => Path.Combine(_folder, "pid");

    /// <summary>Starts a server, or skips a <c>[SkippableFact]</c> with the reason.</summary>
    public static async Task<RedisServer> StartAsync(bool needsPassword = true)
    {
        Skip.If(Missing is not null, Missing);
        var server = new RedisServer(needsPassword);
        try
        {
            await server.RestartAsync();
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Shuts the server down, closing its clients' connections. Its data stays.</summary>
    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _process, null) is { } process)
        {
            await using (process)
            {
                await process.StopAsync();
            }
        }
    }

    /// <summary>Starts the server again on the same port, stopping it first if it runs.</summary>
    public async Task RestartAsync(bool keepData = true)
    {
        await StopAsync();
        if (!keepData)
        {
            File.Delete(Path.Combine(_folder, "dump.rdb"));
        }

        // With a save rule, however distant, Redis writes its data as it shuts down.
        var process = _process = new(new(
            Program, ["--bind", Loopback.Host, "--port", $"{Port}", "--dir", _folder, "--pidfile", PidFile, "--save", "86400", "1", "--requirepass", Password]));
        await process.WaitUntilAsync(() => Task.FromResult(process.Output.Contains("Ready to accept connections", StringComparison.Ordinal)));
    }

    /// <summary>Makes the server hang: its connections stay open, and nothing is answered. Call <see cref="ResumeAsync"/> before stopping it.</summary>
    public Task FreezeAsync() => SignalAsync("STOP");

    public Task ResumeAsync() => SignalAsync("CONT");

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _process, null) is { } process)
        {
            await process.DisposeAsync();
        }

        if (Directory.Exists(_folder))
        {
            Directory.Delete(_folder, recursive: true);
        }
    }

    private async Task SignalAsync(string signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no signal that freezes a process.");
        var id = _process is { HasExited: false }
            ? int.Parse(await File.ReadAllTextAsync(PidFile), CultureInfo.InvariantCulture)
            : throw new InvalidOperationException("Redis is not running.");
        await ChildProcess.RunAsync(new("/bin/sh", ["-c", $"kill -s {signal} {id}"]));
    }
}
