using System.Data.Common;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Mortise.Data;

/// <summary>Names are quoted with backticks, because SQLite may read an unknown name in double quotes as text.</summary>
internal sealed class SqliteDialect() : Dialect(SqlDialect.Sqlite, '`', "@p")
{
    public static SqliteDialect Instance { get; } = new();

    /// <summary>SQLite's own <c>lower</c> knows only ASCII.</summary>
    public override string LowerFunction => "unicode_lower";

    /// <summary>
    /// A transaction takes the file's write lock as it begins, which keeps other nodes out. Foreign keys are checked at the end, since
    /// the way to alter a table is to copy and drop it, and with them on the drop would cascade.
    /// </summary>
    public override MigrationSteps MigrationSteps { get; } = new()
    {
        Before = "pragma foreign_keys = off",
        FindBrokenReference = "pragma foreign_key_check",
        After = "pragma foreign_keys = on",
        FindJournal = "select 1 from sqlite_schema where name = 'mortise_migrations'",
    };

    public override string InNothing(bool isNegated) => isNegated ? "not in (" : "in (";

    public override Exception? Translate(DbException error) => (error as SqliteException)?.SqliteExtendedErrorCode switch
    {
        raw.SQLITE_CONSTRAINT_UNIQUE or raw.SQLITE_CONSTRAINT_PRIMARYKEY or raw.SQLITE_CONSTRAINT_ROWID =>
            Refusals.Duplicate(error.Message.Split("failed: ")[^1].TrimEnd('.', '\''), error),
        raw.SQLITE_CONSTRAINT_FOREIGNKEY => Refusals.Reference(null, error),

        // "on delete restrict" is reported as a trigger's refusal.
        raw.SQLITE_CONSTRAINT_TRIGGER when error.Message.Contains("FOREIGN KEY", StringComparison.Ordinal) => Refusals.Reference(null, error),
        raw.SQLITE_TOOBIG => Refusals.Value("it is too long", null, error),
        _ => null,
    };

    /// <summary>A column turns numeric text into a double unless its declared type gives it text or blob affinity.</summary>
    public override Sql? WouldRound(string table, string column, decimal value) => SqliteValue.AsNumber(value) is not null ? null : (Sql)$"""
        select 1 from pragma_table_info({table})
        where name = {column} collate nocase
          and (type like '%int%' or not (type like '%char%' or type like '%clob%' or type like '%text%' or type like '%blob%' or type = ''))
        """;
}
