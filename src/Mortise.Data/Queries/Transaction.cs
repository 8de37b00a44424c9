using System.Data.Common;

namespace Mortise.Data;

/// <summary>
/// A transaction, or a savepoint inside one. Its statements and savepoints take turns on the connection.
/// Disposing it rolls back whatever wasn't committed.
/// </summary>
internal sealed class Transaction : IAsyncDisposable
{
    private readonly Database _database;
    private readonly Connection _connection;
    private readonly Transaction? _outer;
    private readonly int _depth;
    private readonly SemaphoreSlim _turn = new(1, 1);
    private readonly List<Action> _undo = [];
    private volatile Cursor? _stream;
    private volatile Exception? _failure;
    private volatile bool _hasEnded;
    private bool _isCommitted;

    private Transaction(Database database, Connection connection, Transaction? outer) =>
        (_database, _connection, _outer, _depth) = (database, connection, outer, outer is null ? 0 : outer._depth + 1);

    /// <summary>This, or for work that outlived it, the nearest transaction around it that is still open.</summary>
    public Transaction? Innermost => _hasEnded ? _outer?.Innermost : this;

    private string Savepoint => $"savepoint mortise_{_depth}";

    public static async Task<Transaction> BeginAsync(Database database, CancellationToken cancellation)
    {
        var outer = database.Transaction;
        var connection = outer is null
            ? await database.Source.OpenAsync(mayWrite: true, cancellation).ConfigureAwait(false)
            : await outer.EnterAsync(null, cancellation).ConfigureAwait(false);
        var transaction = new Transaction(database, connection, outer);
        try
        {
            if (outer is null)
            {
                connection.Transaction = await connection.Driver.BeginTransactionAsync(cancellation).ConfigureAwait(false);
            }
            else
            {
                await transaction.RunAsync(transaction.Savepoint).ConfigureAwait(false);
            }

            return transaction;
        }
        catch
        {
            await transaction.GiveBackAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Waits for the connection to be free. <see cref="Leave"/> frees it again.</summary>
    public async ValueTask<Connection> EnterAsync(Cursor? stream, CancellationToken cancellation)
    {
        // The loop over the stream is usually the caller, so waiting for it to end would be waiting for ever.
        if (_stream is not null)
        {
            throw new InvalidOperationException(
                "A stream is still reading on this transaction's connection. Finish the loop first, or read the rows into a list.");
        }

        await _turn.WaitAsync(cancellation).ConfigureAwait(false);
        if ((_hasEnded ? new InvalidOperationException("The transaction ended before this statement ran. Await all work inside it.") : Spoiled()) is { } refusal)
        {
            _turn.Release();
            throw refusal;
        }

        _stream = stream;
        return _connection;
    }

    public void Leave()
    {
        _stream = null;
        _turn.Release();
    }

    /// <summary>
    /// After a failed statement, PostgreSQL turns a commit into a rollback, and the others may have rolled back already.
    /// So on all of them nothing more runs, and the commit throws.
    /// </summary>
    public void Spoil(Exception failure) => _failure ??= failure;

    /// <summary>Takes back a change to an entity, such as its new key, should the row's change be rolled back.</summary>
    public void OnRollback(Action undo)
    {
        lock (_undo)
        {
            _undo.Add(undo);
        }
    }

    public async Task CommitAsync(CancellationToken cancellation)
    {
        await EndAsync().ConfigureAwait(false);
        if (Spoiled() is { } refusal)
        {
            throw refusal;
        }

        // Once sent, a commit isn't cancelled: the caller couldn't know whether it had happened.
        cancellation.ThrowIfCancellationRequested();
        try
        {
            await (_outer is null ? _connection.Transaction!.CommitAsync(CancellationToken.None) : RunAsync("release " + Savepoint)).ConfigureAwait(false);
        }
        catch (DbException error) when (_database.Source.Dialect.Translate(error) is { } shared)
        {
            throw shared;
        }

        _isCommitted = true;
        _outer?.OnRollback(Undo);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (!_isCommitted)
            {
                await RollBackAsync().ConfigureAwait(false);
            }
        }
        finally
        {
            await GiveBackAsync().ConfigureAwait(false);
        }
    }

    private InvalidOperationException? Spoiled() => _failure is not { } failure ? null : new(
        "A statement in this transaction failed, so all of it is rolled back. To carry on after a failure, wrap that statement in a TransactionAsync of its own.",
        failure);

    /// <summary>Waits for the statement that is running, and lets no other start.</summary>
    private async Task EndAsync()
    {
        if (_hasEnded)
        {
            return;
        }

        if (_stream is { } abandoned)
        {
            await abandoned.DisposeAsync().ConfigureAwait(false);
        }

        await _turn.WaitAsync().ConfigureAwait(false);
        _hasEnded = true;
        _turn.Release();
    }

    private async Task RollBackAsync()
    {
        try
        {
            await EndAsync().ConfigureAwait(false);
            if (_outer is null)
            {
                await _connection.Transaction!.DisposeAsync().ConfigureAwait(false);
            }
            else
            {
                await RunAsync("rollback to " + Savepoint).ConfigureAwait(false);
                await RunAsync("release " + Savepoint).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (error is DbException or InvalidOperationException)
        {
            // The caller needs the exception that caused the rollback, not this one.
            _outer?.Spoil(_failure ?? error);
            _database.Logger?.RollbackFailed(error);
        }

        Undo();
    }

    private void Undo()
    {
        lock (_undo)
        {
            _undo.Reverse();
            _undo.ForEach(undo => undo());
        }
    }

    private async Task RunAsync(string text)
    {
        var command = _connection.Command(new(text));
        try
        {
            await command.ExecuteNonQueryAsync().ConfigureAwait(false);
        }
        finally
        {
            _connection.Release(command);
        }
    }

    private ValueTask GiveBackAsync()
    {
        if (_outer is not null)
        {
            _outer.Leave();
            return default;
        }

        _connection.Transaction = null;
        return _connection.DisposeAsync();
    }
}
