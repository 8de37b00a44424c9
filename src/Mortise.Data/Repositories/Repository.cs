using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>
/// Finds, saves and removes the entities of one table. Inject it as it is, or derive from it to add queries of your own.
/// A filter is a condition, made from the entity's <c>Columns</c> or written as SQL. Lists are ordered by the key after any order given.
/// </summary>
/// <typeparam name="TEntity">A class marked <see cref="EntityAttribute"/>.</typeparam>
public class Repository<TEntity>
    where TEntity : class
{
    private readonly Table<TEntity> _table;

    /// <summary>Makes a repository on a database.</summary>
    public Repository(Database database)
    {
        ArgumentNullException.ThrowIfNull(database);
        Database = database;
        _table = EntityMap<TEntity>.Current.In(database.Source.Dialect);
    }

    /// <summary>The database, for SQL of your own and for transactions.</summary>
    public Database Database { get; }

    /// <summary>The entity with this key, or null. A key of several members is a tuple of them, in the order of their declaration.</summary>
    public Task<TEntity?> FindAsync(object key, CancellationToken cancellationToken = default) =>
        Results.OneAsync<TEntity>(Database, _table.Find(key), _table.Ordinals, isSingle: false, cancellationToken);

    /// <summary>The first entity that passes the filter, or null.</summary>
    public Task<TEntity?> FindFirstAsync(Sql? filter, Sort<TEntity>? sort = null, CancellationToken cancellationToken = default) =>
        Results.OneAsync<TEntity>(Database, _table.Select(filter, sort, $" limit 1"), _table.Ordinals, isSingle: false, cancellationToken);

    /// <summary>All entities, or those that pass the filter.</summary>
    public Task<List<TEntity>> FindAllAsync(Sql? filter = null, Sort<TEntity>? sort = null, CancellationToken cancellationToken = default) =>
        Results.ListAsync<TEntity>(Database, _table.Select(filter, sort), _table.Ordinals, cancellationToken);

    /// <summary>One page of entities, with the total. No entity shows on two pages, however many tie in the order.</summary>
    /// <param name="number">The page, counted from 1.</param>
    /// <param name="size">The most entities on a page.</param>
    /// <param name="filter">Which entities to list; all by default.</param>
    /// <param name="sort">Their order; by key by default.</param>
    /// <param name="cancellationToken">Stops the query.</param>
    public async Task<Page<TEntity>> FindPageAsync(
        int number, int size, Sql? filter = null, Sort<TEntity>? sort = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(number);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        var skipped = (number - 1L) * size;
        var select = _table.Select(filter, sort, $" limit {size} offset {skipped}");
        var items = await Results.ListAsync<TEntity>(Database, select, _table.Ordinals, cancellationToken).ConfigureAwait(false);
        var isLast = items.Count < size && (items.Count > 0 || number == 1);
        return new(items, number, size, isLast ? skipped + items.Count : await CountAsync(filter, cancellationToken).ConfigureAwait(false));
    }

    /// <summary>Reads entities one at a time, in constant memory. It holds a connection from the first until the loop ends.</summary>
    public IAsyncEnumerable<TEntity> StreamAsync(Sql? filter = null, Sort<TEntity>? sort = null, CancellationToken cancellationToken = default) =>
        Results.StreamAsync<TEntity>(Database, _table.Select(filter, sort), _table.Ordinals, cancellationToken);

    /// <summary>The number of entities, or of those that pass the filter.</summary>
    public Task<long> CountAsync(Sql? filter = null, CancellationToken cancellationToken = default) =>
        Database.QuerySingleAsync<long>($"select count(*) from {_table.Name}{Table<TEntity>.Where(filter)}", cancellationToken);

    /// <summary>Whether an entity has this key.</summary>
    public Task<bool> ExistsAsync(object key, CancellationToken cancellationToken = default) =>
        Results.OneAsync<bool>(Database, _table.Exists(key), null, isSingle: true, cancellationToken);

    /// <summary>Whether any entity passes the filter.</summary>
    public Task<bool> ExistsAsync(Sql filter, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(filter);
        return Database.QuerySingleAsync<bool>($"select exists (select 1 from {_table.Name} where ({filter}))", cancellationToken);
    }

    /// <summary>
    /// Inserts an entity whose generated key is still 0 or empty, and updates any other. With a key that you assign, it updates the
    /// row if there is one and inserts it if not. It gives back the same entity, with its key, version and generated members set.
    /// </summary>
    /// <exception cref="DuplicateKeyException">A unique value is taken.</exception>
    /// <exception cref="MissingReferenceException">A foreign key names no row.</exception>
    /// <exception cref="LostUpdateException">The row is gone, or its <c>[ConcurrencyCheck]</c> version has moved on.</exception>
    /// <exception cref="InvalidValueException">A value doesn't fit its column.</exception>
    public Task<TEntity> SaveAsync(TEntity entity, CancellationToken cancellationToken = default) => Change(entity, cancellationToken).SaveAsync();

    /// <summary>Inserts an entity, and never overwrites a row: for a key that you assign and that must be new.</summary>
    /// <exception cref="DuplicateKeyException">The key or a unique value is taken.</exception>
    public Task<TEntity> InsertAsync(TEntity entity, CancellationToken cancellationToken = default) => Change(entity, cancellationToken).InsertAsync();

    /// <summary>Removes an entity's row, and tells whether there was one.</summary>
    /// <exception cref="MissingReferenceException">Another row refers to it.</exception>
    /// <exception cref="LostUpdateException">Its <c>[ConcurrencyCheck]</c> version has moved on.</exception>
    public Task<bool> RemoveAsync(TEntity entity, CancellationToken cancellationToken = default) => Change(entity, cancellationToken).RemoveAsync();

    /// <summary>Removes the row with this key, whatever its version, and tells whether there was one.</summary>
    /// <exception cref="MissingReferenceException">Another row refers to it.</exception>
    public async Task<bool> RemoveAsync(object key, CancellationToken cancellationToken = default) =>
        await Results.CountAsync(Database, _table.Remove(key), cancellationToken).ConfigureAwait(false) > 0;

    private EntityChange<TEntity> Change(TEntity entity, CancellationToken cancellation) =>
        new(Database, _table, entity ?? throw new ArgumentNullException(nameof(entity)), cancellation);
}
