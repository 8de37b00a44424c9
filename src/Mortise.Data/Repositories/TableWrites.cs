using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>A statement that writes one entity.</summary>
/// <param name="Text">The SQL.</param>
/// <param name="Written">The columns whose new values are its first parameters.</param>
/// <param name="Matched">The columns whose present values are its other parameters.</param>
/// <param name="Returned">The generated columns that it gives back, in order.</param>
internal sealed record EntityStatement(string Text, int[] Written, int[] Matched, int[] Returned);

/// <summary>The statements that write to an entity's table.</summary>
internal sealed class TableWrites<T>
    where T : class
{
    private readonly Table<T> _table;

    public TableWrites(Table<T> table)
    {
        _table = table;
        var columns = table.Map.Columns;
        var generated = table.ColumnsWith(ColumnTraits.Identity | ColumnTraits.Computed).Except(table.Key).ToArray();
        var plain = table.Ordinals.Except(generated).Except(table.Key).ToArray();
        int[] matched = [.. table.Key, .. table.Versions];

        GeneratedKey = table.Key is [var only] && columns[only].Has(ColumnTraits.Identity) ? only : null;
        InsertWithKey = Insert([.. table.Key, .. plain], generated, table.Assign(table.Key, 1, " and "));
        InsertNew = GeneratedKey is { } key && columns[key].Type != typeof(Guid)
            ? Insert(plain, [key, .. generated], $"{table.Quote(key)} = last_insert_id()")
            : InsertWithKey;
        InsertIfAbsent = table.Key.Length == columns.Length
            ? InsertWithKey with { Text = $"{InsertWithKey.Text} {table.Dialect.UnlessPresent([.. table.Key.Select(table.Quote)])}" }
            : null;

        // With nothing to set, an update still tells whether the row is there.
        var assignments = plain.Length > 0 ? table.Assign(plain, 1, ", ") : $"{table.Quote(table.Key[0])} = {table.Quote(table.Key[0])}";
        var computed = table.ColumnsWith(ColumnTraits.Computed);
        var update = $"update {table.QuotedName} set {assignments} where {table.Assign(matched, plain.Length + 1, " and ")}";
        Update = new(update + Returning(computed, $"row_count() > 0 and {table.Assign(table.Key, plain.Length + 1, " and ")}"), plain, matched, computed);
        Remove = new($"delete from {table.QuotedName} where {table.Assign(matched, 1, " and ")}", [], matched, []);
    }

    /// <summary>The key's column, when a new entity leaves it 0 or empty.</summary>
    public int? GeneratedKey { get; }

    public EntityStatement InsertNew { get; }

    public EntityStatement InsertWithKey { get; }

    /// <summary>For an entity that is all key, such as a link between two others; otherwise null.</summary>
    public EntityStatement? InsertIfAbsent { get; }

    public EntityStatement Update { get; }

    public EntityStatement Remove { get; }

    private EntityStatement Insert(int[] written, int[] returned, string newRow)
    {
        var placeholders = string.Join(", ", written.Select((_, i) => _table.Dialect.Placeholder(i + 1)));
        var values = written.Length == 0 ? _table.Dialect.DefaultRow : $"({_table.List(written)}) values ({placeholders})";
        return new($"insert into {_table.QuotedName} {values}{Returning(returned, newRow)}", written, [], returned);
    }

    /// <summary>MySQL has no <c>returning</c>, so there a second statement, in the same round trip, selects the row that was written.</summary>
    private string Returning(int[] columns, string writtenRow) =>
        columns.Length == 0 ? ""
        : _table.Dialect.HasReturning ? $" returning {_table.List(columns)}"
        : $"; select {_table.List(columns)} from {_table.QuotedName} where {writtenRow}";
}
