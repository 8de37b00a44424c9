using System.Data.Common;
using MySqlConnector;

namespace Mortise.Data;

/// <summary>A MySQL or MariaDB database. Sessions are in UTC, whatever the server's zone.</summary>
public sealed class MySqlSource : DataSource
{
    private readonly MySqlDataSource _pool;
    private volatile bool _isServerInUtc;

    /// <summary>Describes a database, which must exist.</summary>
    /// <param name="connectionString">As MySqlConnector takes it. The settings that decide how values are read are overridden.</param>
    public MySqlSource(string connectionString)
    {
        CheckConnectionString(connectionString, "Server=localhost;Database=shop;User ID=shop;Password=...");
        var settings = new MySqlConnectionStringBuilder(connectionString)
        {
            // An update that changes nothing must still count its row, or it would look like a lost one.
            UseAffectedRows = false,

            // A member's type decides how a column is read, not the column's width.
            GuidFormat = MySqlGuidFormat.None,
            TreatTinyAsBoolean = false,
            DateTimeKind = MySqlDateTimeKind.Utc,

            // Values never go by name, so an @name can only be a script's own variable.
            AllowUserVariables = true,
        };
        _pool = new MySqlDataSourceBuilder(settings.ConnectionString).UseConnectionOpenedCallback(UseUtcAsync).Build();
    }

    internal override Dialect Dialect => MySqlDialect.Instance;

    internal override async ValueTask<Connection> OpenAsync(bool mayWrite, CancellationToken cancellation) =>
        new Loan(await _pool.OpenConnectionAsync(cancellation).ConfigureAwait(false));

    private protected override void Close() => _pool.Dispose();

    /// <summary>Each loan resets the session. Setting the zone again costs a round trip, which a server that is in UTC is spared.</summary>
    private async ValueTask UseUtcAsync(MySqlConnectionOpenedContext context, CancellationToken cancellation)
    {
        if (context.Conditions.HasFlag(MySqlConnectionOpenedConditions.New) || (context.Conditions != MySqlConnectionOpenedConditions.None && !_isServerInUtc))
        {
            using var command = new MySqlCommand(
                "set time_zone = '+00:00'; select if(@@global.time_zone = 'SYSTEM', @@system_time_zone, @@global.time_zone)", context.Connection);
            _isServerInUtc = await command.ExecuteScalarAsync(cancellation).ConfigureAwait(false) is "UTC" or "+00:00";
        }
    }

    private sealed class Loan(MySqlConnection driver) : Connection(driver)
    {
        protected override DbParameter Parameter(int position, object value) => new MySqlParameter(MySqlDialect.Instance.Placeholder(position), value switch
        {
            Guid id => id.ToString(),
            float number => Finite(number),
            double number => Finite(number),
            _ => value,
        });

        private static double Finite(double number) => double.IsFinite(number) ? number : throw Refusals.Value("MySQL has no NaN and no infinity", null, null);
    }
}
