using System.Diagnostics.CodeAnalysis;
using Mortise.CompilerServices;

namespace Mortise.Data;

/// <summary>
/// An order of entities, made of their columns: <c>Book.Columns.Price.Descending</c>. An action can take one from a client, as in
/// <c>?sort=-price,name</c>; only the names of members parse, so the text never reaches SQL. In a hole of a <see cref="Sql"/> it is
/// written as what follows <c>order by</c>.
/// </summary>
/// <typeparam name="TEntity">The entity.</typeparam>
public sealed class Sort<TEntity> : IParsable<Sort<TEntity>>, ISqlFragment
    where TEntity : class
{
    private readonly (Column Column, bool IsDescending)[] _steps;

    internal Sort((Column Column, bool IsDescending)[] steps) => _steps = steps;

    private static IEnumerable<Column> Sortable => EntityMap<TEntity>.Current.Columns.Where(column => !column.Has(ColumnTraits.Hidden));

    /// <summary>Orders the entities that this order leaves tied.</summary>
    public Sort<TEntity> Then(Sort<TEntity> next)
    {
        ArgumentNullException.ThrowIfNull(next);
        return new([.. _steps.Concat(next._steps).DistinctBy(step => step.Column)]);
    }

    /// <summary>The order as a client writes it, such as <c>-price,name</c>.</summary>
    public override string ToString() => string.Join(',', _steps.Select(step => (step.IsDescending ? "-" : "") + NameOf(step.Column)));

    /// <summary>
    /// Reads members' names, in any letter case and separated by commas, with <c>-</c> before those that descend.
    /// A member marked <c>[JsonIgnore]</c> is unknown here, since an order would give its values away.
    /// </summary>
    /// <exception cref="FormatException">A name is unknown or repeated.</exception>
    [SuppressMessage("Design", "CA1000", Justification = "It is where users of IParsable look.")]
    public static Sort<TEntity> Parse(string s) => TryParse(s, null, out var sort)
        ? sort
        : throw new FormatException(
            $"Sort by {string.Join(", ", Sortable.Select(NameOf))}: each at most once, with commas between them and '-' before one to descend.");

    /// <summary>Reads an order as <see cref="Parse"/> does, and gives false where that throws.</summary>
    [SuppressMessage("Design", "CA1000", Justification = "IParsable demands it.")]
    public static bool TryParse([NotNullWhen(true)] string? s, IFormatProvider? provider, [MaybeNullWhen(false)] out Sort<TEntity> result)
    {
        result = null;
        var steps = new List<(Column Column, bool IsDescending)>();
        foreach (var range in s.AsSpan().Split(','))
        {
            // A '+' in a query string arrives as a space.
            var text = s.AsSpan()[range].Trim();
            var name = (text is ['-' or '+', .. var rest] ? rest : text).ToString();
            if (Sortable.FirstOrDefault(column => RowShape.Alike(column.Member, name)) is not { } column || steps.Exists(step => step.Column == column))
            {
                return false;
            }

            steps.Add((column, text[0] == '-'));
        }

        result = new([.. steps]);
        return true;
    }

    static Sort<TEntity> IParsable<Sort<TEntity>>.Parse(string s, IFormatProvider? provider) => Parse(s);

    // Ties are broken by the key, so that no row shows on two pages.
    Sql ISqlFragment.ToSql()
    {
        var key = EntityMap<TEntity>.Current.Columns.Where(column => column.Has(ColumnTraits.Key)).Select(column => (Column: column, IsDescending: false));
        return Sql.Join(_steps.Concat(key).DistinctBy(step => step.Column), step =>
        {
            var nulls = Sql.If(step.Column.Has(ColumnTraits.Nullable), Sql.Of(step.IsDescending ? SqlPartKind.NullsLast : SqlPartKind.NullsFirst));
            return $"{step.Column}{Sql.If(step.IsDescending, $" desc")}{nulls}";
        });
    }

    private static string NameOf(Column column) => char.ToLowerInvariant(column.Member[0]) + column.Member[1..];
}
