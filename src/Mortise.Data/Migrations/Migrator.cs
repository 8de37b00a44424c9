using System.Data;
using System.Data.Common;
using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Mortise.Data;

/// <summary>Applies the migrations that a database's journal lacks, each in a transaction of its own with its journal entry.</summary>
internal sealed class Migrator(DataSource source, ILogger? logger)
{
    private const string CreateJournal = """
        create table if not exists mortise_migrations (
            module varchar(255) not null,
            name varchar(255) not null,
            checksum varchar(64) not null,
            applied_at varchar(32) not null,
            primary key (module, name))
        """;

    private readonly MigrationSteps _steps = source.Dialect.MigrationSteps;

    public async Task ApplyAsync(List<Migration> migrations, CancellationToken stop)
    {
        // On most starts there is nothing to do, and then no lock is taken and no right to change the schema is needed.
        var journal = await ReadJournalAsync(stop).ConfigureAwait(false);
        var pending = migrations.FindAll(migration => !IsApplied(migration, journal?.GetValueOrDefault((migration.Module, migration.Name))));
        if (journal is null)
        {
            // This is a step of its own because on MySQL it would commit the first migration's transaction.
            await AloneAsync(pending[0], connection => RunAsync(connection, CreateJournal, stop), stop).ConfigureAwait(false);
        }

        foreach (var migration in pending)
        {
            if (await AloneAsync(migration, connection => ApplyOnceAsync(connection, migration, stop), stop).ConfigureAwait(false))
            {
                logger?.Applied(migration.File);
            }
        }
    }

    private static bool IsApplied(Migration migration, string? checksum) => checksum is null || checksum == migration.Checksum
        ? checksum is not null
        : throw new MigrationException(
            $"{migration.File} was changed after it was applied. Put it back and add a new file for the change. If the database needs no change, "
            + $"set the checksum of {migration.Name} in mortise_migrations to '{migration.Checksum}'.");

    /// <summary>Runs a script to its end, however long it takes, and gives the first value that it selects.</summary>
    private static async Task<object?> RunAsync(Connection connection, Statement statement, CancellationToken stop)
    {
        if (string.IsNullOrWhiteSpace(statement.Text))
        {
            return null;
        }

        var command = connection.Command(statement);
        var timeout = command.CommandTimeout;
        try
        {
            command.CommandTimeout = 0;
            var reader = await command.ExecuteReaderAsync(stop).ConfigureAwait(false);
            await using (reader.ConfigureAwait(false))
            {
                // Disposing a reader runs the statements that are left, but on SQLite it hides their errors.
                object? first = null;
                do
                {
                    while (await reader.ReadAsync(stop).ConfigureAwait(false))
                    {
                        first ??= reader.GetValue(0);
                    }
                }
                while (await reader.NextResultAsync(stop).ConfigureAwait(false));
                return first;
            }
        }
        finally
        {
            command.CommandTimeout = timeout;
            connection.Release(command);
        }
    }

    private static Task<object?> RunAsync(Connection connection, string? script, CancellationToken stop) =>
        RunAsync(connection, new Statement(script ?? ""), stop);

    /// <summary>The checksum of each applied file; null when there is no journal yet.</summary>
    private async Task<Dictionary<(string, string), string>?> ReadJournalAsync(CancellationToken stop)
    {
        using var database = new Database(source);
        if (await database.QueryFirstOrDefaultAsync<long>(Sql.Raw(_steps.FindJournal), stop).ConfigureAwait(false) == 0)
        {
            return null;
        }

        var entries = await database.QueryAsync<(string Module, string Name, string Checksum)>($"select module, name, checksum from mortise_migrations", stop)
            .ConfigureAwait(false);
        return entries.ToDictionary(entry => (entry.Module, entry.Name), entry => entry.Checksum);
    }

    /// <summary>Does some work for a migration in a transaction, while no other node can.</summary>
    private async Task<T> AloneAsync<T>(Migration migration, Func<Connection, Task<T>> work, CancellationToken stop)
    {
        var connection = await source.OpenAsync(mayWrite: true, stop).ConfigureAwait(false);
        await using var loan = connection.ConfigureAwait(false);
        try
        {
            if (await RunAsync(connection, _steps.Before, stop).ConfigureAwait(false) is not (null or 1 or 1L))
            {
                throw new MigrationException($"{migration.File} was not applied, because the lock that keeps other nodes out could not be taken.");
            }

            var transaction = connection.Transaction = await connection.Driver.BeginTransactionAsync(stop).ConfigureAwait(false);
            await using var rollback = transaction.ConfigureAwait(false);
            await RunAsync(connection, _steps.First, stop).ConfigureAwait(false);
            var result = await work(connection).ConfigureAwait(false);
            await transaction.CommitAsync(CancellationToken.None).ConfigureAwait(false);
            return result;
        }
        catch (DbException error)
        {
            throw Failure(migration, error.Message, error);
        }
        finally
        {
            connection.Transaction = null;
            if (connection.Driver.State == ConnectionState.Open)
            {
                await RunAsync(connection, _steps.After, CancellationToken.None).ConfigureAwait(false);
            }
        }
    }

    private async Task<bool> ApplyOnceAsync(Connection connection, Migration migration, CancellationToken stop)
    {
        // Another node may have applied it while this one waited for the lock.
        var find = Write($"select checksum from mortise_migrations where module = {migration.Module} and name = {migration.Name}");
        if (IsApplied(migration, await RunAsync(connection, find, stop).ConfigureAwait(false) as string))
        {
            return false;
        }

        await RunAsync(connection, migration.Sql, stop).ConfigureAwait(false);
        if (await RunAsync(connection, _steps.FindBrokenReference, stop).ConfigureAwait(false) is string table)
        {
            throw Failure(migration, $"it leaves rows of {table} that refer to rows that don't exist", null);
        }

        var now = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture);
        var record = Write(
            $"insert into mortise_migrations (module, name, checksum, applied_at) values ({migration.Module}, {migration.Name}, {migration.Checksum}, {now})");
        await RunAsync(connection, record, stop).ConfigureAwait(false);
        return true;
    }

    private Statement Write(Sql sql) => StatementWriter.Write(sql, source.Dialect);

    private MigrationException Failure(Migration migration, string cause, Exception? error) => new(
        $"Migration {migration.File} failed: {cause.TrimEnd('.')}. " + (_steps.RollsBackSchema
            ? "It was rolled back, and will be tried again at the next start."
            : "This database can't roll back changes to the schema: undo any that the file made before the error, since all of it will run again."),
        error);
}
