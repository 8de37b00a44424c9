using System.Data.Common;
using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>The ways to take a statement's result. Ordinals are passed where the order of the columns is known.</summary>
internal static class Results
{
    public static async Task<int> CountAsync(Database database, Statement statement, CancellationToken cancellation)
    {
        var cursor = new Cursor(database, statement);
        try
        {
            // Drivers give -1 for a statement that has no count, such as "create table".
            return Math.Max(0, await cursor.ExecuteAsync(cancellation).ConfigureAwait(false));
        }
        catch (Exception error) when (cursor.Fails(error, out var shared))
        {
            throw shared;
        }
        finally
        {
            await cursor.DisposeAsync().ConfigureAwait(false);
        }
    }

    public static Task<List<T>> ListAsync<T>(Database database, Statement statement, int[]? ordinals, CancellationToken cancellation) =>
        ListAsync(database, statement, RowMap<T>.Current.Shape, ordinals, RowMap<T>.Current.Reader, cancellation);

    public static async Task<List<T>> ListAsync<T>(
        Database database, Statement statement, RowShape shape, int[]? ordinals, Func<Row, T> read, CancellationToken cancellation)
    {
        var cursor = new Cursor(database, statement);
        try
        {
            var reader = await cursor.ReadAsync(cancellation).ConfigureAwait(false);
            var rows = new List<T>();
            for (Row? row = null; await reader.ReadAsync(cancellation).ConfigureAwait(false);)
            {
                rows.Add(read(row ??= cursor.Row(shape, ordinals)));
            }

            return rows;
        }
        catch (Exception error) when (cursor.Fails(error, out var shared))
        {
            throw shared;
        }
        finally
        {
            await cursor.DisposeAsync().ConfigureAwait(false);
        }
    }

    public static async Task<T?> OneAsync<T>(Database database, Statement statement, int[]? ordinals, bool isSingle, CancellationToken cancellation)
    {
        var map = RowMap<T>.Current;
        var cursor = new Cursor(database, statement);
        try
        {
            var reader = await cursor.ReadAsync(cancellation).ConfigureAwait(false);
            if (!await reader.ReadAsync(cancellation).ConfigureAwait(false))
            {
                return isSingle
                    ? throw new InvalidOperationException("The query gave no row, and one was expected. QueryFirstOrDefaultAsync allows for none.")
                    : default;
            }

            var first = map.Read(cursor.Row(map.Shape, ordinals));

            // SQLite commits a write, and reports that it couldn't, only after the last row.
            var hasMore = false;
            while ((statement.MayWrite || (isSingle && !hasMore)) && await reader.ReadAsync(cancellation).ConfigureAwait(false))
            {
                hasMore = true;
            }

            return isSingle && hasMore
                ? throw new InvalidOperationException("The query gave several rows, and one was expected. QueryAsync reads them all.")
                : first;
        }
        catch (Exception error) when (cursor.Fails(error, out var shared))
        {
            throw shared;
        }
        finally
        {
            await cursor.DisposeAsync().ConfigureAwait(false);
        }
    }

    public static async IAsyncEnumerable<T> StreamAsync<T>(
        Database database, Statement statement, int[]? ordinals, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var map = RowMap<T>.Current;
        var cursor = new Cursor(database, statement, isStream: true);
        await using (cursor.ConfigureAwait(false))
        {
            DbDataReader? reader = null;
            for (Row? row = null; ;)
            {
                try
                {
                    reader ??= await cursor.ReadAsync(cancellation).ConfigureAwait(false);
                    cursor.IsUnfinished = await reader.ReadAsync(cancellation).ConfigureAwait(false);
                }
                catch (Exception error) when (cursor.Fails(error, out var shared))
                {
                    throw shared;
                }

                if (!cursor.IsUnfinished)
                {
                    yield break;
                }

                yield return map.Read(row ??= cursor.Row(map.Shape, ordinals));
            }
        }
    }
}
