using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Mortise.Data;

/// <summary>A connection that stays open between loans and keeps its statements prepared, since preparing is most of a small query's cost.</summary>
internal sealed class PooledConnection(SqliteSource source, SqliteConnection driver, bool isUtf8) : Connection(driver)
{
    private const int FloatingPointDigitsOption = 1023;
    private const int MostPrepared = 128;
    private const int MostPreparedValues = 64;
    private const int LargeValue = 32 * 1024;

    private readonly Dictionary<string, DbCommand> _prepared = [];
    private bool _isCommandKept;

    /// <summary>Whether it holds the source's turn to write.</summary>
    public bool IsWriter { get; set; }

    /// <summary>False when a transaction was left open, which the next borrower must not inherit.</summary>
    public bool IsClean => driver.Handle is { } handle && raw.sqlite3_get_autocommit(handle) != 0;

    public static PooledConnection Open(SqliteSource source, SqliteConnectionStringBuilder settings)
    {
        var driver = new SqliteConnection(settings.ToString());
        try
        {
            driver.CreateCollation("decimal", SqliteValue.CompareDecimals);
            driver.CreateFunction(SqliteDialect.Instance.LowerFunction, (string? text) => text?.ToLowerInvariant(), isDeterministic: true);
            driver.Open();
            raw.sqlite3_busy_timeout(driver.Handle, (int)Math.Min(settings.DefaultTimeout * 1000L, int.MaxValue));

            // A decimal is bound as a double where that is exact to 15 digits, and a text column must get just those. Newer versions of
            // SQLite would write 17; older ones write 15, and refuse this option.
            raw.sqlite3_db_config(driver.Handle, FloatingPointDigitsOption, 15, out _);

            using var command = driver.CreateCommand();
            if (settings.Mode != SqliteOpenMode.ReadOnly)
            {
                command.CommandText = "pragma journal_mode = wal";
                command.ExecuteScalar();
            }

            command.CommandText = "pragma encoding";
            return new(source, driver, isUtf8: command.ExecuteScalar() is "UTF-8");
        }
        catch
        {
            driver.Dispose();
            throw;
        }
    }

    public override DbCommand Command(in Statement statement)
    {
        _isCommandKept = IsWorthKeeping(statement);
        if (!_isCommandKept)
        {
            return base.Command(statement);
        }

        if (_prepared.TryGetValue(statement.Text, out var command))
        {
            command.Transaction = Transaction;
            for (var i = 0; i < statement.Values.Length; i++)
            {
                command.Parameters[i].Value = SqliteValue.Of(statement.Values[i]);
            }

            return command;
        }

        if (_prepared.Count == MostPrepared)
        {
            _prepared.Values.ToList().ForEach(old => old.Dispose());
            _prepared.Clear();
        }

        return _prepared[statement.Text] = base.Command(statement);
    }

    /// <summary>After a statement that changes no rows, such as "create table", the driver repeats the count of the last one that did.</summary>
    public override Task<int> ExecuteAsync(DbCommand command, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var before = raw.sqlite3_total_changes(driver.Handle);
        using var reader = command.ExecuteReader();
        do
        {
            // A write with "returning" is committed only after its last row.
            while (reader.Read())
            {
            }
        }
        while (reader.NextResult());
        return Task.FromResult(raw.sqlite3_total_changes(driver.Handle) == before ? 0 : reader.RecordsAffected);
    }

    public override void Release(DbCommand command)
    {
        if (!_isCommandKept)
        {
            command.Dispose();
        }
    }

    public override ColumnReader Columns(DbDataReader reader) => new SqliteColumnReader((SqliteDataReader)reader, isUtf8);

    protected override ValueTask GiveBackAsync()
    {
        source.Return(this);
        return default;
    }

    protected override DbParameter Parameter(int position, object value) =>
        new SqliteParameter(SqliteDialect.Instance.Placeholder(position), SqliteValue.Of(value));

    /// <summary>A kept statement holds on to its last values, so large ones rule it out. Scripts and pragmas run once.</summary>
    private static bool IsWorthKeeping(in Statement statement)
    {
        foreach (var value in statement.Values)
        {
            if (value is string { Length: > LargeValue } or byte[] { Length: > LargeValue })
            {
                return false;
            }
        }

        return statement.Values.Length <= MostPreparedValues && (!statement.MayWrite || (statement.Values.Length > 0 && !statement.Text.Contains(';')));
    }
}
