namespace Mortise.Data;

/// <summary>What a dialect runs around a migration. Above all, these keep other nodes out until it is committed.</summary>
internal sealed record MigrationSteps
{
    /// <summary>Runs before the transaction begins. If it gives a value other than 1, the migration is not started.</summary>
    public string? Before { get; init; }

    /// <summary>Runs first in the transaction.</summary>
    public string? First { get; init; }

    /// <summary>Runs last in the transaction, and gives the name of a table whose foreign keys the migration broke.</summary>
    public string? FindBrokenReference { get; init; }

    /// <summary>Undoes <see cref="Before"/>, however the transaction ended.</summary>
    public string? After { get; init; }

    /// <summary>Whether a rollback undoes changes to the schema.</summary>
    public bool RollsBackSchema { get; init; } = true;

    /// <summary>A query that gives a row if the journal's table exists.</summary>
    public required string FindJournal { get; init; }
}
