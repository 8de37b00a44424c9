using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>One save or removal of one entity. The entity itself changes only once the database has taken the write.</summary>
internal sealed class EntityChange<T>(Database database, Table<T> table, T entity, CancellationToken cancellation)
    where T : class
{
    private readonly object?[] _present = Array.ConvertAll(table.Ordinals, column => table.Map.Get(entity, column));

    private TableWrites<T> Writes => table.Writes;

    private bool LacksKey => Writes.GeneratedKey is { } key && IsUnset(_present[key]);

    public async Task<T> SaveAsync()
    {
        if (LacksKey)
        {
            return await InsertAsync().ConfigureAwait(false);
        }

        if (Writes.InsertIfAbsent is { } link)
        {
            await WriteAsync(link, _present).ConfigureAwait(false);
            Settle(_present, isStored: true);
            return entity;
        }

        if (await WriteAsync(Writes.Update, WithNextVersions()).ConfigureAwait(false))
        {
            return entity;
        }

        // A row that the entity once had is not brought back, and a number that the database hands out is not made up.
        var hadRow = (table.Map.StateOf(entity) is { IsStored: true } state && state.Database?.Source == database.Source)
            || Writes.InsertNew != Writes.InsertWithKey
            || (table.Versions.Length > 0 && await ExistsAsync().ConfigureAwait(false));
        return hadRow ? throw Lost() : await InsertAsync().ConfigureAwait(false);
    }

    public async Task<T> InsertAsync()
    {
        var next = WithNextVersions();
        if (LacksKey && next[table.Key[0]] is Guid)
        {
            // Version 7 grows with time, which keeps the key's index compact.
            next[table.Key[0]] = Guid.CreateVersion7();
        }

        return await WriteAsync(LacksKey ? Writes.InsertNew : Writes.InsertWithKey, next).ConfigureAwait(false)
            ? entity
            : throw new InvalidOperationException(
                $"The insert into {table.PlainName} gave no row back. Check that the database generates its key, and that no trigger drops the row.");
    }

    public async Task<bool> RemoveAsync()
    {
        var wasThere = await Results.CountAsync(database, Bind(Writes.Remove, _present), cancellation).ConfigureAwait(false) > 0;
        if (!wasThere && table.Versions.Length > 0 && await ExistsAsync().ConfigureAwait(false))
        {
            throw Lost();
        }

        Settle(_present, isStored: false);
        return wasThere;
    }

    private static bool IsUnset(object? key) => key is null or 0L or 0 or 0u or (short)0 or (ushort)0 || Guid.Empty.Equals(key);

    private static LostUpdateException Lost() => new($"The {typeof(T).Name} was changed or removed by someone else after it was read.");

    private Task<bool> ExistsAsync() =>
        Results.OneAsync<bool>(database, table.ExistsWith([.. table.Key.Select(column => SqlValue.Of(_present[column]))]), null, isSingle: true, cancellation);

    private object?[] WithNextVersions()
    {
        object?[] next = [.. _present];
        foreach (var column in table.Versions)
        {
            next[column] = next[column] switch
            {
                int version => unchecked(version + 1),
                long version => unchecked(version + 1),
                _ => (object)Guid.NewGuid(),
            };
        }

        return next;
    }

    private Statement Bind(EntityStatement statement, object?[] next) => new(
        statement.Text,
        [.. statement.Written.Select(column => SqlValue.Of(next[column])), .. statement.Matched.Select(column => SqlValue.Of(_present[column]))],
        MayWrite: true);

    /// <summary>Runs an insert or update, and tells whether it met a row.</summary>
    private async Task<bool> WriteAsync(EntityStatement statement, object?[] next)
    {
        await RefuseRoundingAsync(statement.Written).ConfigureAwait(false);
        var rows = statement.Returned.Length == 0
            ? await Results.CountAsync(database, Bind(statement, next), cancellation).ConfigureAwait(false)
            : await ReadBackAsync(statement, next).ConfigureAwait(false);
        if (rows > 0)
        {
            Settle(next, isStored: true);
        }

        return rows > 0;
    }

    private async Task<int> ReadBackAsync(EntityStatement statement, object?[] next)
    {
        var ordinals = Array.ConvertAll(table.Ordinals, column => Array.IndexOf(statement.Returned, column));
        return (await Results.ListAsync(database, Bind(statement, next), table.Map.Shape, ordinals, Read, cancellation).ConfigureAwait(false)).Count;

        object?[] Read(Row row)
        {
            Array.ForEach(statement.Returned, column => next[column] = table.Map.ReadGenerated(row, column));
            return next;
        }
    }

    private async Task RefuseRoundingAsync(int[] written)
    {
        foreach (var index in written)
        {
            var column = table.Map.Columns[index];
            if (_present[index] is decimal number
                && table.Dialect.WouldRound(table.PlainName, column.Name, number) is { } question
                && await database.QueryFirstOrDefaultAsync<bool>(question, cancellation).ConfigureAwait(false))
            {
                throw new InvalidValueException(
                    $"{typeof(T).Name}.{column.Member} has more than the 15 digits that column '{column.Name}' keeps. "
                    + "Round it, or declare the column 'text collate decimal'.");
            }
        }
    }

    private void Settle(object?[] next, bool isStored)
    {
        var before = table.Map.StateOf(entity);
        Assign(next, new(database, isStored));
        database.Transaction?.OnRollback(() => Assign(_present, before));

        void Assign(object?[] values, EntityState state)
        {
            for (var column = 0; column < values.Length; column++)
            {
                if (!ReferenceEquals(next[column], _present[column]))
                {
                    table.Map.Set(entity, column, values[column]);
                }
            }

            table.Map.StateOf(entity) = state;
        }
    }
}
