using System.Data.Common;
using System.Diagnostics;
using Npgsql;
using Xunit;

namespace Mortise.Testing.Servers;

/// <summary>A throw-away PostgreSQL. Its time zone is far from UTC, so that a test notices code that assumes otherwise.</summary>
public sealed class PostgresServer : DatabaseServer
{
    private const string DebianRoot = "/usr/lib/postgresql";

    // PostgreSQL refuses to run as root.
    private static readonly string User = Environment.IsPrivilegedProcess ? "nobody" : null;

    private static readonly string InitDb = ChildProcess.Find(
        "initdb",
        Directory.Exists(DebianRoot)
            ? Directory.GetDirectories(DebianRoot).OrderDescending(StringComparer.Ordinal).Select(version => Path.Combine(version, "bin"))
            : []);

    private PostgresServer()
    {
    }

    /// <summary>Why the server can't be started here; null when it can.</summary>
    public static string Missing => InitDb is null ? "PostgreSQL is not installed: there is no initdb on the PATH or under /usr/lib/postgresql." : null;

    protected override string ReadyLine => "ready to accept connections";

    /// <summary>The "fast" shutdown, which doesn't wait for clients to leave.</summary>
    protected override string StopSignal => "INT";

    private string Data => Path.Combine(Folder, "data");

    /// <summary>Starts a server, or skips a <c>[SkippableFact]</c> with the reason.</summary>
    public static Task<PostgresServer> StartAsync()
    {
        Skip.If(Missing is not null, Missing);
        return StartAsync(new PostgresServer());
    }

    protected override async Task InstallAsync()
    {
        var passwordFile = Path.Combine(Folder, "password");
        await File.WriteAllTextAsync(passwordFile, Password);
        if (User is not null)
        {
            await ChildProcess.RunAsync(new("chown", ["-R", User, Folder]));
        }

        var locale = OperatingSystem.IsLinux() ? "C.UTF-8" : "en_US.UTF-8";
        await ChildProcess.RunAsync(Program(
            "initdb", "-D", Data, "-U", "mortise", $"--pwfile={passwordFile}", "--auth=scram-sha-256",
            "--encoding=UTF8", $"--locale={locale}", "--lc-messages=C", "--no-sync"));
    }

    protected override ChildProcess Launch() => new(Program(
        "postgres", "-D", Data, "-h", Loopback.Host, "-p", $"{Port}", "-k", "", "-F",
        "-c", "timezone=Asia/Kathmandu", "-c", "max_connections=300", "-c", "shared_buffers=32MB"));

    protected override string ConnectionString(string database) => $"Host={Loopback.Host};Port={Port};Username=mortise;Password={Password};Database={database}";

    protected override DbConnection Connect() => new NpgsqlConnection(ConnectionString("postgres") + ";Pooling=false");

    private ProcessStartInfo Program(string name, params string[] arguments) =>
        new(Path.Combine(Path.GetDirectoryName(InitDb), name), arguments) { UserName = User, WorkingDirectory = Folder, Environment = { ["LC_ALL"] = "C" } };
}
