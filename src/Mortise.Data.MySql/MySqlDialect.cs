using System.Data.Common;
using MySqlConnector;

namespace Mortise.Data;

internal sealed class MySqlDialect() : Dialect(SqlDialect.MySql, '`', "@p")
{
    // Locks are named for the whole server, in at most 64 characters.
    private const string Lock = "left(concat('mortise_migrations.', database()), 64)";

    public static MySqlDialect Instance { get; } = new();

    public override bool HasReturning => false;

    public override string DefaultRow => "() values ()";

    /// <summary>The lock belongs to the session, because each change to the schema commits the transaction.</summary>
    public override MigrationSteps MigrationSteps { get; } = new()
    {
        Before = $"select coalesce(get_lock({Lock}, 86400), 0)",
        After = $"do release_lock({Lock})",
        RollsBackSchema = false,
        FindJournal = "select 1 from information_schema.tables where table_schema = database() and table_name = 'mortise_migrations'",
    };

    public override string InNothing(bool isNegated) => (isNegated ? "not " : "") + "in (select null from dual where false";

    /// <summary><c>insert ignore</c> would also ignore a missing reference.</summary>
    public override string UnlessPresent(IReadOnlyList<string> key) => $"on duplicate key update {key[0]} = {key[0]}";

    public override Exception? Translate(DbException error) => (error as MySqlException)?.ErrorCode switch
    {
        MySqlErrorCode.DuplicateKeyEntry or MySqlErrorCode.DuplicateEntryWithKeyName => Refusals.Duplicate(After(error, " for key '", '\''), error),
        MySqlErrorCode.NoReferencedRow or MySqlErrorCode.NoReferencedRow2 or MySqlErrorCode.RowIsReferenced or MySqlErrorCode.RowIsReferenced2 =>
            Refusals.Reference(After(error, "CONSTRAINT `", '`'), error),
        MySqlErrorCode.LockDeadlock or MySqlErrorCode.CheckRead => Refusals.Race(error),
        MySqlErrorCode.DataTooLong => Refusals.Value("it is too long for its column", After(error, "for column '", '\''), error),
        MySqlErrorCode.WarningDataOutOfRange => Refusals.Value("it is out of its column's range", After(error, "for column '", '\''), error),
        MySqlErrorCode.TruncatedWrongValueForField => Refusals.Value("its column's type or character set can't hold it", null, error),
        _ => null,
    };

    /// <summary>Picks a name out of a message. It searches from the end, because the refused value comes first.</summary>
    private static string? After(DbException error, string start, char end) =>
        error.Message.LastIndexOf(start, StringComparison.Ordinal) is >= 0 and var at ? error.Message[(at + start.Length)..].Split(end)[0] : null;
}
