using System.Collections;
using System.Globalization;

namespace Mortise.Data;

/// <summary>Brings values down to the few types that every dialect binds.</summary>
internal static class SqlValue
{
    /// <summary>The most parameters in a statement. It is below every database's own limit, so that all refuse alike.</summary>
    public const int Most = 10_000;

    public static object Of(object? value) => value switch
    {
        null => DBNull.Value,
        long or int or bool or decimal or double or float or Guid or byte[] or DateOnly or TimeOnly or DBNull => value,
        string text => IsWellFormed(text) ? text : throw Refusals.Value("its text holds half of a surrogate pair", null, null),
        DateTimeOffset instant => instant.UtcDateTime,
        DateTime time => StoredValue.ToUtc(time),
        Enum member => OfEnum(member),
        short or ushort or byte or sbyte => Convert.ToInt32(value, CultureInfo.InvariantCulture),
        uint number => (long)number,
        char letter => Of(letter.ToString()),
        TimeSpan span => span.Ticks,
        _ => throw new ArgumentException(
            $"A {value.GetType().Name} can't be an SQL parameter. Pass a number, text, bool, bytes, Guid, date, time or enum.", nameof(value)),
    };

    public static object[] ListOf(IEnumerable list)
    {
        var items = new List<object>();
        foreach (var item in list)
        {
            items.Add(items.Count < Most ? Of(item) : throw TooMany());
        }

        return [.. items];
    }

    public static Exception TooMany() => new InvalidValueException($"A statement takes at most {Most} values. Split the list, as with Chunk({Most / 2}).");

    // What is no member would be refused when it is read, so it is refused before it is written.
    private static long OfEnum(Enum member) => StoredValue.IsMember(member)
        ? Convert.ToInt64(member, CultureInfo.InvariantCulture)
        : throw Refusals.Value($"it is no member of {member.GetType().Name}", null, null);

    // One driver would throw on a lone surrogate, and the others would quietly store U+FFFD.
    private static bool IsWellFormed(ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOfAnyInRange('\uD800', '\uDFFF')) >= 0; text = text[(at + 2)..])
        {
            if (at + 1 == text.Length || !char.IsSurrogatePair(text[at], text[at + 1]))
            {
                return false;
            }
        }

        return true;
    }
}
