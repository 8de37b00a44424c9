namespace Mortise.Data;

/// <summary>
/// Keeps the app's data in MySQL or MariaDB. With no connection string it leaves the database to another module, so an app that lists
/// both this and the SQLite module moves to MySQL by configuration alone.
/// </summary>
/// <param name="connectionString">As MySqlConnector takes it. In a host, <c>MySql:ConnectionString</c>.</param>
[Module]
[Needs<DataModule>]
public sealed partial class MySqlModule(string? connectionString = null)
{
    [Extend]
    internal DataSource Source(DataSource? previous) => !string.IsNullOrWhiteSpace(connectionString)
        ? new MySqlSource(connectionString)
        : previous ?? new MissingSource("MySql");
}
