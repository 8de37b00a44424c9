using System.Runtime.CompilerServices;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>An entity's table in one dialect. The statements that don't vary are written once.</summary>
internal sealed class Table<T>
    where T : class
{
    private readonly string _find;
    private readonly string _exists;
    private readonly string _remove;
    private readonly Sql _select;
    private readonly Sql _byKey;
    private readonly Statement _all;

    public Table(EntityMap<T> map, string name, string? schema, Dialect dialect)
    {
        (Map, Dialect, PlainName, Ordinals) = (map, dialect, name, map.Shape.InOrder);
        QuotedName = (schema is null ? "" : dialect.Quote(schema) + ".") + dialect.Quote(name);
        Name = Sql.Raw(QuotedName);
        Key = ColumnsWith(ColumnTraits.Key);
        Versions = ColumnsWith(ColumnTraits.Version);

        var select = $"select {List(Ordinals)} from {QuotedName}";
        var where = $"where {Assign(Key, 1, " and ")}";
        _find = $"{select} {where}";
        _exists = $"select exists (select 1 from {QuotedName} {where})";
        _remove = $"delete from {QuotedName} {where}";
        _select = Sql.Raw(select);
        _byKey = Sql.Raw(List(Key));
        _all = new($"{select} order by {List(Key)}");
    }

    public EntityMap<T> Map { get; }

    public Dialect Dialect { get; }

    public string PlainName { get; }

    public string QuotedName { get; }

    public Sql Name { get; }

    public int[] Ordinals { get; }

    public int[] Key { get; }

    public int[] Versions { get; }

    public TableWrites<T> Writes => field ??= new(this);

    public static Sql? Where(Sql? filter) => filter is null ? null : (Sql)$" where ({filter})";

    public Statement Find(object key) => new(_find, KeyValues(key), MayWrite: false);

    public Statement Exists(object key) => ExistsWith(KeyValues(key));

    public Statement ExistsWith(object[] keyValues) => new(_exists, keyValues, MayWrite: false);

    public Statement Remove(object key) => new(_remove, KeyValues(key), MayWrite: true);

    public Statement Select(Sql? filter, Sort<T>? sort, Sql? limit = null) => filter is null && sort is null && limit is null
        ? _all
        : StatementWriter.Write($"{_select}{Where(filter)} order by {(object?)sort ?? _byKey}{limit}", Dialect);

    public int[] ColumnsWith(ColumnTraits any) => [.. Ordinals.Where(column => Map.Columns[column].Has(any))];

    public string Quote(int column) => Dialect.Quote(Map.Columns[column].Name);

    public string List(IEnumerable<int> columns) => string.Join(", ", columns.Select(Quote));

    /// <summary>Pairs columns with placeholders that are numbered from <paramref name="first"/>.</summary>
    public string Assign(IEnumerable<int> columns, int first, string separator) =>
        string.Join(separator, columns.Select((column, i) => $"{Quote(column)} = {Dialect.Placeholder(first + i)}"));

    private static bool IsInteger(Type type) => !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Int64;

    private object[] KeyValues(object key)
    {
        ArgumentNullException.ThrowIfNull(key);
        if (Key.Length == 1)
        {
            return [KeyValue(0, key)];
        }

        return key is ITuple parts && parts.Length == Key.Length ? [.. Key.Select((_, i) => KeyValue(i, parts[i]))] : throw WrongKey(key);
    }

    // MySQL would take the text "1abc" for the number 1, and so find a row that the others don't.
    private object KeyValue(int part, object? value)
    {
        var wanted = Map.Columns[Key[part]].Type;
        return value is not null && (value.GetType() == wanted || (IsInteger(wanted) && IsInteger(value.GetType()))) ? SqlValue.Of(value) : throw WrongKey(value);
    }

    private ArgumentException WrongKey(object? key) => new(
        $"The key of {typeof(T).Name} is ({string.Join(", ", Key.Select(column => $"{Map.Columns[column].Type.Name} {Map.Columns[column].Member}"))}), "
        + $"which {(key is null ? "null" : "a " + key.GetType().Name)} doesn't fit.",
        nameof(key));
}
