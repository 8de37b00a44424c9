using Microsoft.Extensions.Logging;

namespace Mortise.Data;

/// <summary>
/// Runs interpolated SQL, and maps rows to entities, records, tuples or scalars. There is one for each scope. It holds a
/// connection only while a statement, a stream or a transaction is running.
/// </summary>
public sealed class Database : IDisposable, IAsyncDisposable
{
    private AsyncLocal<Transaction?>? _transaction;
    private HashSet<Cursor>? _streams;

    /// <summary>Makes a database on a source, as for a second, named one.</summary>
    /// <param name="source">Where connections come from.</param>
    /// <param name="logger">Gets the text of each statement at the Debug level, and never its values.</param>
    public Database(DataSource source, ILogger<Database>? logger = null)
    {
        ArgumentNullException.ThrowIfNull(source);
        (Source, Logger) = (source, logger);
    }

    /// <summary>The kind of database, for the rare statement that differs between them.</summary>
    public SqlDialect Dialect => Source.Dialect.Kind;

    internal DataSource Source { get; }

    internal ILogger? Logger { get; }

    /// <summary>The transaction that the calling code runs inside, if it has not yet ended.</summary>
    internal Transaction? Transaction => _transaction?.Value?.Innermost;

    /// <summary>Reads all rows. Columns match members by name, ignoring case and underscores.</summary>
    /// <exception cref="ColumnMismatchException">A member has no column, or a column doesn't fit its member.</exception>
    public Task<List<T>> QueryAsync<T>(Sql sql, CancellationToken cancellationToken = default) => Results.ListAsync<T>(this, Write(sql), null, cancellationToken);

    /// <summary>Reads the first row, or gives the default of <typeparamref name="T"/> when there is none.</summary>
    public Task<T?> QueryFirstOrDefaultAsync<T>(Sql sql, CancellationToken cancellationToken = default) =>
        Results.OneAsync<T>(this, Write(sql), null, isSingle: false, cancellationToken);

    /// <summary>Reads the only row, such as a count.</summary>
    /// <exception cref="InvalidOperationException">There is no row, or more than one.</exception>
    public Task<T> QuerySingleAsync<T>(Sql sql, CancellationToken cancellationToken = default) =>
        Results.OneAsync<T>(this, Write(sql), null, isSingle: true, cancellationToken)!;

    /// <summary>Reads rows one at a time, in constant memory. It holds a connection from the first row until the loop ends.</summary>
    public IAsyncEnumerable<T> StreamAsync<T>(Sql sql, CancellationToken cancellationToken = default) =>
        Results.StreamAsync<T>(this, Write(sql), null, cancellationToken);

    /// <summary>Runs a statement, and gives the number of rows that it inserted, updated or deleted.</summary>
    /// <exception cref="DataConflictException">A key is taken, or a reference is missing.</exception>
    public Task<int> ExecuteAsync(Sql sql, CancellationToken cancellationToken = default) => Results.CountAsync(this, Write(sql), cancellationToken);

    /// <summary>
    /// Runs <paramref name="work"/> in a transaction that every repository of this scope joins. It is committed when the work
    /// returns, and rolled back when it throws. Inside another transaction it is a savepoint, which a throw rolls back alone.
    /// </summary>
    public async Task<T> TransactionAsync<T>(Func<Task<T>> work, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        var transaction = await Transaction.BeginAsync(this, cancellationToken).ConfigureAwait(false);
        await using (transaction.ConfigureAwait(false))
        {
            // It follows the flow of calls, so two transactions that one scope runs at once stay apart.
            LazyInitializer.EnsureInitialized(ref _transaction, static () => new()).Value = transaction;
            var result = await work().ConfigureAwait(false);
            await transaction.CommitAsync(cancellationToken).ConfigureAwait(false);
            return result;
        }
    }

    /// <inheritdoc cref="TransactionAsync{T}"/>
    public Task TransactionAsync(Func<Task> work, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(work);
        return TransactionAsync(
            async () =>
            {
                await work().ConfigureAwait(false);
                return true;
            },
            cancellationToken);
    }

    /// <summary>Gives back the connections of streams that were left open.</summary>
    public ValueTask DisposeAsync() => _streams is null ? default : CloseStreamsAsync(_streams);

    /// <inheritdoc cref="DisposeAsync"/>
    public void Dispose() => DisposeAsync().AsTask().GetAwaiter().GetResult();

    internal Statement Write(Sql sql) => StatementWriter.Write(sql, Source.Dialect);

    internal void Track(Cursor stream, bool isOpen)
    {
        var streams = LazyInitializer.EnsureInitialized(ref _streams, static () => []);
        lock (streams)
        {
            _ = isOpen ? streams.Add(stream) : streams.Remove(stream);
        }
    }

    private static async ValueTask CloseStreamsAsync(HashSet<Cursor> streams)
    {
        Cursor[] open;
        lock (streams)
        {
            open = [.. streams];
        }

        foreach (var stream in open)
        {
            await stream.DisposeAsync().ConfigureAwait(false);
        }
    }
}
