using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Mortise.Data;

/// <summary>
/// A statement or a fragment of one, written as an interpolated string: <c>Sql cheap = $"price &lt; {most}"</c>.
/// A hole becomes a parameter; a list after <c>in</c> becomes one for each item; a <see cref="Sql"/> or a
/// <see cref="Column"/> is written in place. A <see cref="string"/> doesn't convert to it, except by <see cref="Raw"/>.
/// </summary>
[InterpolatedStringHandler]
public sealed class Sql
{
    private readonly List<SqlPart> _parts;

    /// <summary>Called by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Sql(int literalLength, int formattedCount) => _parts = new((2 * formattedCount) + (literalLength > 0 ? 1 : 0));

    internal List<SqlPart> Parts => _parts;

    /// <summary>Takes text as SQL, unchecked. Never pass it anything that came from a user.</summary>
    public static Sql Raw(string text) => Of(SqlPartKind.Text, text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>A table's or column's name, quoted as the database needs: for names that are keywords, such as <c>order</c>.</summary>
    public static Sql Name(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return name.Contains('\0') ? throw new ArgumentException("A name can't hold a NUL character.", nameof(name)) : Of(SqlPartKind.Name, name);
    }

    /// <summary>The fragment if the condition holds, and otherwise null, which writes nothing and which <c>&amp;</c> leaves out.</summary>
    public static Sql? If(bool condition, Sql fragment) => condition ? fragment : null;

    /// <summary>A fragment for each item, with commas between them, as for the rows of an <c>insert</c>.</summary>
    public static Sql Join<T>(IEnumerable<T> items, Func<T, Sql> write)
    {
        var joined = new Sql(0, 0);
        foreach (var fragment in items.Select(write))
        {
            joined.AppendLiteral(joined._parts.Count == 0 ? "" : ", ");
            joined.AppendFormatted(fragment);
        }

        return joined;
    }

    /// <summary>Both conditions. A null one is left out, so a filter can be built up with <c>&amp;=</c>.</summary>
    public static Sql operator &(Sql? left, Sql? right) => left is null || right is null ? left ?? right ?? Raw("1 = 1") : (Sql)$"({left}) and ({right})";

    /// <summary>Either condition. A null one is left out, so a filter can be built up with <c>|=</c>.</summary>
    public static Sql operator |(Sql? left, Sql? right) => left is null || right is null ? left ?? right ?? Raw("1 = 0") : (Sql)$"({left}) or ({right})";

    /// <summary>The opposite condition.</summary>
    public static Sql operator !(Sql condition) => $"not ({condition})";

    /// <summary>Called by the compiler for the text between holes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text)
    {
        if (text.Length > 0)
        {
            _parts.Add(new(SqlPartKind.Text, text));
        }
    }

    /// <summary>Called by the compiler for a hole. A null fragment writes nothing, and any other null is SQL's <c>null</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value)
    {
        switch (value)
        {
            case null when typeof(T) == typeof(Sql):
                break;
            case Sql fragment:
                _parts.AddRange(fragment._parts);
                break;
            case ISqlFragment fragment:
                _parts.AddRange(fragment.ToSql()._parts);
                break;
            case IEnumerable list and not (string or byte[]):
                _parts.Add(new(SqlPartKind.List, SqlValue.ListOf(list)));
                break;
            default:
                _parts.Add(new(SqlPartKind.Value, SqlValue.Of(value)));
                break;
        }
    }

    /// <summary>The text with <c>?</c> for each value, which is safe to log.</summary>
    public override string ToString() => string.Concat(_parts.Select(part => part.Kind switch
    {
        SqlPartKind.Value => "?",
        SqlPartKind.List => "(?)",
        SqlPartKind.Lower => "lower",
        SqlPartKind.NullsFirst or SqlPartKind.NullsLast => "",
        _ => (string)part.Content,
    }));

    internal static Sql Of(SqlPartKind kind, string content = "")
    {
        var sql = new Sql(1, 0);
        sql._parts.Add(new(kind, content));
        return sql;
    }
}
