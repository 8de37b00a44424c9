using System.ComponentModel;
using Mortise.Data;

namespace Mortise.CompilerServices;

/// <summary>What sets a column apart.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum ColumnTraits
{
    /// <summary>A plain column.</summary>
    None = 0,

    /// <summary>It is the key, or part of it.</summary>
    Key = 1,

    /// <summary>The database gives it a value on insert. A Guid key gets one from Mortise.</summary>
    Identity = 2,

    /// <summary>The database gives it a value on insert and on update.</summary>
    Computed = 4,

    /// <summary>It is checked and renewed by each save.</summary>
    Version = 8,

    /// <summary>It may be null.</summary>
    Nullable = 16,

    /// <summary>It is kept from clients, so they can't sort by it either.</summary>
    Hidden = 32,
}

/// <summary>Reads and writes an entity's members. Columns are counted as in <see cref="Describe"/>.</summary>
/// <param name="table">The table's name.</param>
/// <param name="schema">The table's schema, or null for the default.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class EntityMap<T>(string table, string? schema) : RowMap<T>
    where T : class
{
    private static EntityMap<T>? _current;
    private readonly Table<T>?[] _tables = new Table<T>?[(int)SqlDialect.MySql + 1];

    internal static new EntityMap<T> Current => _current ??= RowMap<T>.Current as EntityMap<T>
        ?? throw new InvalidOperationException($"{typeof(T).Name} is not an entity. Mark it [Entity] and make it partial.");

    internal Column[] Columns => field ??= Describe();

    /// <summary>The entity's own state.</summary>
    public abstract ref EntityState StateOf(T entity);

    /// <summary>A member's value.</summary>
    public abstract object? Get(T entity, int column);

    /// <summary>Sets a member that is generated, or is a version.</summary>
    public abstract void Set(T entity, int column, object? value);

    /// <summary>Reads the value of a generated member.</summary>
    public abstract object? ReadGenerated(Row row, int column);

    internal Table<T> In(Dialect dialect) => _tables[(int)dialect.Kind] ??= new(this, table, schema, dialect);

    /// <summary>The columns, in the order that every other method counts them.</summary>
    protected abstract Column[] Describe();

    /// <inheritdoc/>
    protected sealed override RowMember[] Members() => Array.ConvertAll(Columns, column => new RowMember(column.Member, column.Name));
}
