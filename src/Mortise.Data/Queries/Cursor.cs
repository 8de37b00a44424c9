using System.Data.Common;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>One run of one statement: it borrows a connection, or its turn in the transaction, and gives it back when disposed.</summary>
internal sealed class Cursor(Database database, Statement statement, bool isStream = false) : IAsyncDisposable
{
    private Transaction? _transaction;
    private Connection? _connection;
    private DbCommand? _command;
    private DbDataReader? _reader;

    /// <summary>Whether a stream was left before its last row.</summary>
    public bool IsUnfinished { get; set; }

    public async ValueTask<DbDataReader> ReadAsync(CancellationToken cancellation) =>
        _reader = await Start(await BorrowAsync(cancellation).ConfigureAwait(false)).ExecuteReaderAsync(cancellation).ConfigureAwait(false);

    public async ValueTask<int> ExecuteAsync(CancellationToken cancellation)
    {
        var connection = await BorrowAsync(cancellation).ConfigureAwait(false);
        return await connection.ExecuteAsync(Start(connection), cancellation).ConfigureAwait(false);
    }

    /// <summary>The row that the reader stands on. With no ordinals given, columns are matched by name.</summary>
    public Row Row(RowShape shape, int[]? ordinals) => new(_connection!.Columns(_reader!), shape, ordinals ?? shape.Match(_reader!), database);

    /// <summary>An exception filter. It notes the failure in the transaction, and gives the exception that all dialects share.</summary>
    public bool Fails(Exception error, out Exception shared)
    {
        var translated = error is DbException refusal ? database.Source.Dialect.Translate(refusal) : null;
        shared = translated ?? error;
        IsUnfinished = false;
        if (error is DbException or OperationCanceledException)
        {
            _transaction?.Spoil(shared);
        }

        return translated is not null;
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _connection, null) is not { } connection)
        {
            return;
        }

        try
        {
            if (_reader is not null)
            {
                // A server sends every row that was asked for unless it is told to stop, but that would also undo a write or a transaction.
                if (IsUnfinished && _transaction is null && !statement.MayWrite)
                {
                    _command!.Cancel();
                }

                await _reader.DisposeAsync().ConfigureAwait(false);
            }
        }
        catch (Exception error) when (Fails(error, out var shared))
        {
            throw shared;
        }
        finally
        {
            await GiveBackAsync(connection).ConfigureAwait(false);
        }
    }

    private ValueTask<Connection> BorrowAsync(CancellationToken cancellation) =>
        database.Transaction is { } transaction ? JoinAsync(transaction, cancellation) : database.Source.OpenAsync(statement.MayWrite, cancellation);

    private async ValueTask<Connection> JoinAsync(Transaction transaction, CancellationToken cancellation)
    {
        var connection = await transaction.EnterAsync(isStream ? this : null, cancellation).ConfigureAwait(false);
        _transaction = transaction;
        return connection;
    }

    private DbCommand Start(Connection connection)
    {
        _connection = connection;
        if (isStream)
        {
            database.Track(this, isOpen: true);
        }

        database.Logger?.Running(statement.Text);
        return _command = connection.Command(statement);
    }

    private ValueTask GiveBackAsync(Connection connection)
    {
        if (_command is not null)
        {
            connection.Release(_command);
        }

        if (isStream)
        {
            database.Track(this, isOpen: false);
        }

        _transaction?.Leave();
        return _transaction is null ? connection.DisposeAsync() : default;
    }
}
