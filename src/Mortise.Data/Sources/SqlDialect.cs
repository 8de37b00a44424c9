namespace Mortise.Data;

/// <summary>The kind of database behind a <see cref="Database"/>.</summary>
public enum SqlDialect
{
    /// <summary>SQLite. Its migration variants end in <c>.sqlite.sql</c>.</summary>
    Sqlite,

    /// <summary>PostgreSQL. Its migration variants end in <c>.postgres.sql</c>.</summary>
    Postgres,

    /// <summary>MySQL or MariaDB. Its migration variants end in <c>.mysql.sql</c>.</summary>
    MySql,
}
