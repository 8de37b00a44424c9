namespace Mortise.Data;

/// <summary>
/// Keeps the app's data in PostgreSQL. With no connection string it leaves the database to another module, so an app that lists
/// both this and the SQLite module moves to PostgreSQL by configuration alone.
/// </summary>
/// <param name="connectionString">As Npgsql takes it. In a host, <c>Postgres:ConnectionString</c>.</param>
[Module]
[Needs<DataModule>]
public sealed partial class PostgresModule(string? connectionString = null)
{
    [Extend]
    internal DataSource Source(DataSource? previous) => !string.IsNullOrWhiteSpace(connectionString)
        ? new PostgresSource(connectionString)
        : previous ?? new MissingSource("Postgres");
}
