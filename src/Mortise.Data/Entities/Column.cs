using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>A column of an entity, such as <c>Book.Columns.Price</c>. In a hole of a <see cref="Sql"/> it is written as its quoted name.</summary>
public abstract class Column : ISqlFragment
{
    private protected Column(string member, string name, Type type, ColumnTraits traits) => (Member, Name, Type, Traits) = (member, name, type, traits);

    /// <summary>The column's name in the database.</summary>
    public string Name { get; }

    internal string Member { get; }

    internal Type Type { get; }

    internal ColumnTraits Traits { get; }

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    Sql ISqlFragment.ToSql() => Sql.Name(Name);

    internal bool Has(ColumnTraits any) => (Traits & any) != 0;
}

/// <summary>A column that makes filters and orders for its entity's repository. Filters combine with <c>&amp;</c>, <c>|</c> and <c>!</c>.</summary>
/// <typeparam name="TEntity">The entity.</typeparam>
/// <typeparam name="TValue">The type of the member.</typeparam>
public sealed class Column<TEntity, TValue> : Column
    where TEntity : class
{
    private const int LongestSearch = 10_000;

    internal Column(string member, string name, ColumnTraits traits)
        : base(member, name, Nullable.GetUnderlyingType(typeof(TValue)) ?? typeof(TValue), traits)
    {
    }

    /// <summary>Smallest first, and nulls before those.</summary>
    public Sort<TEntity> Ascending => new([(this, false)]);

    /// <summary>Largest first, and nulls last.</summary>
    public Sort<TEntity> Descending => new([(this, true)]);

    /// <summary>Rows with this value. As in C#, null finds the rows with null.</summary>
    public Sql Is(TValue value) => value is null ? (Sql)$"{this} is null" : (Sql)$"{this} = {value}";

    /// <summary>Rows with any other value. As in C#, null differs from every value.</summary>
    public Sql IsNot(TValue value) =>
        value is null ? (Sql)$"{this} is not null" : Has(ColumnTraits.Nullable) ? (Sql)$"({this} <> {value} or {this} is null)" : (Sql)$"{this} <> {value}";

    /// <summary>Rows whose value is below this one.</summary>
    public Sql LessThan(TValue value) => $"{this} < {value}";

    /// <summary>Rows whose value is this one or below.</summary>
    public Sql AtMost(TValue value) => $"{this} <= {value}";

    /// <summary>Rows whose value is above this one.</summary>
    public Sql GreaterThan(TValue value) => $"{this} > {value}";

    /// <summary>Rows whose value is this one or above.</summary>
    public Sql AtLeast(TValue value) => $"{this} >= {value}";

    /// <summary>Rows with any of these values. An empty list finds none.</summary>
    public Sql In(params IEnumerable<TValue> values)
    {
        var items = SqlValue.ListOf(values);
        return items.Contains(DBNull.Value) ? (Sql)$"({this} in {items} or {this} is null)" : (Sql)$"{this} in {items}";
    }

    /// <summary>Rows whose text holds this text, in any letter case. <c>%</c> and <c>_</c> mean themselves.</summary>
    /// <exception cref="InvalidOperationException">The member is not a string.</exception>
    /// <exception cref="InvalidValueException">The text holds a NUL, or has more than 10,000 characters.</exception>
    public Sql Contains(string text) => Like("%", text);

    /// <summary>Rows whose text starts with this text, in any letter case. <c>%</c> and <c>_</c> mean themselves.</summary>
    /// <exception cref="InvalidOperationException">The member is not a string.</exception>
    /// <exception cref="InvalidValueException">The text holds a NUL, or has more than 10,000 characters.</exception>
    public Sql StartsWith(string text) => Like("", text);

    private Sql Like(string start, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (Type != typeof(string))
        {
            throw new InvalidOperationException($"{typeof(TEntity).Name}.{Member} is not a string, so it can't be searched for text.");
        }

        // SQLite would end the pattern at a NUL, and so match too much. It also fails on a pattern of over 50,000 bytes.
        if (text.Contains('\0') || text.Length > LongestSearch)
        {
            throw new InvalidValueException($"Text to search for can't hold a NUL character, or be longer than {LongestSearch} characters.");
        }

        var escaped = text.Replace("!", "!!", StringComparison.Ordinal).Replace("%", "!%", StringComparison.Ordinal).Replace("_", "!_", StringComparison.Ordinal);
        var lower = Sql.Of(SqlPartKind.Lower);
        return $"{lower}({this}) like {lower}({start + escaped + "%"}) escape '!'";
    }
}
