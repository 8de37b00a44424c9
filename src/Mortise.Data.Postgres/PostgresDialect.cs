using System.Data.Common;
using Npgsql;

namespace Mortise.Data;

internal sealed class PostgresDialect() : Dialect(SqlDialect.Postgres, '"', "$")
{
    public static PostgresDialect Instance { get; } = new();

    public override bool SortsNullsFirst => false;

    /// <summary>The lock ends with the transaction, so it also works through a pooler. Its number spells "mortise" in ASCII.</summary>
    public override MigrationSteps MigrationSteps { get; } = new()
    {
        First = "set transaction isolation level read committed; select 1 from pg_advisory_xact_lock(30803309831484261)",
        FindJournal = "select 1 from pg_tables where schemaname = current_schema() and tablename = 'mortise_migrations'",
    };

    /// <summary>An empty subquery would need a type; an empty array takes that of the other side.</summary>
    public override string InNothing(bool isNegated) => isNegated ? "<> all('{}'" : "= any('{}'";

    public override Exception? Translate(DbException error) => error is not PostgresException refusal ? null : refusal.SqlState switch
    {
        PostgresErrorCodes.UniqueViolation => Refusals.Duplicate(refusal.ConstraintName, error),
        PostgresErrorCodes.ForeignKeyViolation or PostgresErrorCodes.RestrictViolation => Refusals.Reference(refusal.ConstraintName, error),
        PostgresErrorCodes.SerializationFailure or PostgresErrorCodes.DeadlockDetected => Refusals.Race(error),
        PostgresErrorCodes.StringDataRightTruncation => Refusals.Value("it is too long for its column", refusal.ColumnName, error),
        PostgresErrorCodes.NumericValueOutOfRange or PostgresErrorCodes.DatetimeFieldOverflow =>
            Refusals.Value("it is out of its column's range", refusal.ColumnName, error),
        PostgresErrorCodes.CharacterNotInRepertoire or PostgresErrorCodes.UntranslatableCharacter =>
            Refusals.Value("its text holds a character that PostgreSQL can't, such as NUL", refusal.ColumnName, error),
        _ => null,
    };
}
