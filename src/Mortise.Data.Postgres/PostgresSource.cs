using System.Data.Common;
using Npgsql;

namespace Mortise.Data;

/// <summary>A PostgreSQL database. Sessions are in UTC unless the connection string gives a <c>Timezone</c>.</summary>
public sealed class PostgresSource : DataSource
{
    private readonly NpgsqlDataSource _pool;

    /// <summary>Describes a database, which must exist.</summary>
    /// <param name="connectionString">As Npgsql takes it.</param>
    public PostgresSource(string connectionString)
    {
        CheckConnectionString(connectionString, "Host=localhost;Database=shop;Username=shop;Password=...");

        // The slim builder is the one that works under Native AOT.
        var builder = new NpgsqlSlimDataSourceBuilder(connectionString).EnableTransportSecurity();

        // The server converts an instant to the session's zone when a column has none.
        builder.ConnectionStringBuilder.Timezone ??= "UTC";
        _pool = builder.Build();
    }

    internal override Dialect Dialect => PostgresDialect.Instance;

    internal override async ValueTask<Connection> OpenAsync(bool mayWrite, CancellationToken cancellation) =>
        new Loan(await _pool.OpenConnectionAsync(cancellation).ConfigureAwait(false));

    private protected override void Close() => _pool.Dispose();

    private sealed class Loan(NpgsqlConnection driver) : Connection(driver)
    {
        public override ColumnReader Columns(DbDataReader reader) => new PostgresColumnReader(reader);

        protected override DbParameter Parameter(int position, object value) => new NpgsqlParameter { Value = value };
    }
}
