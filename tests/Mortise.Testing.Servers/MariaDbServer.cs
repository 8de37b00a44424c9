using System.Data.Common;
using MySqlConnector;
using Xunit;

namespace Mortise.Testing.Servers;

/// <summary>A throw-away MariaDB. Its time zone is far from UTC, so that a test notices code that assumes otherwise.</summary>
public sealed class MariaDbServer : DatabaseServer
{
    private static readonly string Server = ChildProcess.Find("mariadbd", "/usr/sbin", "/usr/libexec");
    private static readonly string Installer = ChildProcess.Find("mariadb-install-db");

    private MariaDbServer()
    {
    }

    /// <summary>Why the server can't be started here; null when it can.</summary>
    public static string Missing =>
        Server is null || Installer is null ? "MariaDB is not installed: there is no mariadbd or mariadb-install-db on the PATH." : null;

    protected override string ReadyLine => "ready for connections";

    protected override string StopSignal => "TERM";

    private string Accounts => Path.Combine(Folder, "accounts.sql");

    // With --no-defaults first, nothing of the machine's own server is read or touched.
    private string[] Settings =>
    [
        "--no-defaults", $"--datadir={Path.Combine(Folder, "data")}", $"--tmpdir={Folder}", "--innodb-log-file-size=16M", "--innodb-flush-log-at-trx-commit=0",
        .. Environment.IsPrivilegedProcess ? ["--user=root"] : Array.Empty<string>(),
    ];

    /// <summary>Starts a server, or skips a <c>[SkippableFact]</c> with the reason.</summary>
    public static Task<MariaDbServer> StartAsync()
    {
        Skip.If(Missing is not null, Missing);
        return StartAsync(new MariaDbServer());
    }

    protected override async Task InstallAsync()
    {
        await File.WriteAllTextAsync(
            Accounts, $"create user if not exists mortise@'{Loopback.Host}' identified by '{Password}';\ngrant all on *.* to mortise@'{Loopback.Host}';\n");
        await ChildProcess.RunAsync(new(Installer, [.. Settings, "--skip-test-db", "--skip-name-resolve"]));
    }

    protected override ChildProcess Launch() => new(new(Server,
    [
        .. Settings, $"--bind-address={Loopback.Host}", $"--port={Port}", $"--socket={Path.Combine(Folder, "socket")}", $"--init-file={Accounts}",
        "--skip-name-resolve", "--character-set-server=utf8mb4", "--default-time-zone=+05:45", "--max-connections=300",
    ]));

    protected override string ConnectionString(string database) => $"Server={Loopback.Host};Port={Port};User ID=mortise;Password={Password};Database={database}";

    protected override DbConnection Connect() => new MySqlConnection(ConnectionString("mysql") + ";Pooling=false");
}
