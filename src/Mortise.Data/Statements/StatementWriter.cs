using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortise.Data;

/// <summary>Writes a <see cref="Sql"/> in one dialect.</summary>
internal ref struct StatementWriter
{
    private readonly Dialect _dialect;
    private readonly object[] _values;
    private DefaultInterpolatedStringHandler _text;
    private int _count;

    private StatementWriter(Dialect dialect, int values, Span<char> buffer)
    {
        _dialect = dialect;
        _values = values == 0 ? [] : new object[values];
        _text = new(0, 0, null, buffer);
    }

    public static Statement Write(Sql sql, Dialect dialect)
    {
        ArgumentNullException.ThrowIfNull(sql);
        var parts = CollectionsMarshal.AsSpan(sql.Parts);
        if (parts is [{ Kind: SqlPartKind.Text } only])
        {
            return new((string)only.Content);
        }

        var writer = new StatementWriter(dialect, CountValues(parts), stackalloc char[256]);
        for (var i = 0; i < parts.Length; i++)
        {
            writer.Append(parts[i], i + 1 < parts.Length ? parts[i + 1] : default);
        }

        return new(writer._text.ToStringAndClear(), writer._values);
    }

    private static int CountValues(ReadOnlySpan<SqlPart> parts)
    {
        var count = 0;
        foreach (var part in parts)
        {
            count += part switch
            {
                { Kind: SqlPartKind.Value, Content: not DBNull } => 1,
                { Content: object[] items } => items.Count(item => item is not DBNull),
                _ => 0,
            };
        }

        return count <= SqlValue.Most ? count : throw SqlValue.TooMany();
    }

    /// <summary>Removes a last word, and the space after it.</summary>
    private static bool Drop(ref ReadOnlySpan<char> text, string word)
    {
        var rest = text.TrimEnd();
        var isLast = rest.EndsWith(word, StringComparison.OrdinalIgnoreCase)
            && (word == "(" || rest.Length == word.Length || !(char.IsLetterOrDigit(rest[^(word.Length + 1)]) || rest[^(word.Length + 1)] == '_'));
        text = isLast ? rest[..^word.Length] : text;
        return isLast;
    }

    private void Append(SqlPart part, SqlPart next)
    {
        switch (part.Kind)
        {
            case SqlPartKind.Value:
                AppendValue(part.Content);
                break;
            case SqlPartKind.List:
                AppendList((object[])part.Content, closed: next is { Kind: SqlPartKind.Text, Content: string text } && text.AsSpan().TrimStart().StartsWith(')'));
                break;
            default:
                _text.AppendLiteral(part.Kind switch
                {
                    SqlPartKind.Name => _dialect.Quote((string)part.Content),
                    SqlPartKind.Lower => _dialect.LowerFunction,
                    SqlPartKind.NullsFirst => _dialect.SortsNullsFirst ? "" : " nulls first",
                    SqlPartKind.NullsLast => _dialect.SortsNullsFirst ? "" : " nulls last",
                    _ => (string)part.Content,
                });
                break;
        }
    }

    private void AppendValue(object value)
    {
        // PostgreSQL can't tell the type of a null parameter in "{tag} is null or ...", but takes the keyword anywhere.
        if (value is DBNull)
        {
            _text.AppendLiteral("null");
            return;
        }

        _values[_count++] = value;
        _text.AppendLiteral(_dialect.Placeholder(_count));
    }

    /// <summary>Takes both <c>in {ids}</c> and <c>in ({ids})</c>.</summary>
    private void AppendList(object[] items, bool closed)
    {
        var before = _text.Text;
        var bracketed = Drop(ref before, "(");
        if (!Drop(ref before, "in") || (bracketed && !closed))
        {
            throw new ArgumentException("A list can only stand after 'in', as in \"where id in {ids}\". For other lists, use Sql.Join.");
        }

        if (items.Length == 0)
        {
            var isNegated = Drop(ref before, "not");
            var start = before.ToString();
            _text.Clear();
            _text.AppendLiteral(start + _dialect.InNothing(isNegated));
        }
        else if (!bracketed)
        {
            _text.AppendLiteral("(");
        }

        for (var i = 0; i < items.Length; i++)
        {
            _text.AppendLiteral(i == 0 ? "" : ", ");
            AppendValue(items[i]);
        }

        _text.AppendLiteral(bracketed ? "" : ")");
    }
}
