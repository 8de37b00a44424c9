using Microsoft.Extensions.Hosting;

namespace Mortise.Data;

/// <summary>Keeps the app's data in a SQLite file. A PostgreSQL or MySQL module that is given a connection string takes over from it.</summary>
/// <param name="connectionString">
/// In a host, <c>Sqlite:ConnectionString</c>. The default is <c>Data Source=App_Data/{application name}.db</c>.
/// A relative path starts at the host's content root.
/// </param>
[Module]
[Needs<DataModule>]
public sealed partial class SqliteModule(string? connectionString = null)
{
    [Singleton]
    internal DataSource Source(IHostEnvironment? host) => new SqliteSource(
        string.IsNullOrWhiteSpace(connectionString) ? SqliteSource.ConnectionStringOf($"App_Data/{host?.ApplicationName ?? "app"}.db") : connectionString,
        host?.ContentRootPath);
}
