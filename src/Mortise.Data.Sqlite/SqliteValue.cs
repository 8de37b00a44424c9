using System.Globalization;

namespace Mortise.Data;

/// <summary>How values are stored in SQLite, which has only integers, doubles, text and bytes. Each form sorts as its value does.</summary>
internal static class SqliteValue
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static object Of(object value) => value switch
    {
        long or int or string => value,
        decimal number => AsNumber(number) ?? number.ToString(Invariant),

        // This is SQLite's own form, with more digits, so it compares with current_timestamp.
        DateTime instant => instant.ToString("yyyy-MM-dd HH:mm:ss.fffffff", Invariant),
        DateOnly date => date.ToString("O", Invariant),
        TimeOnly time => time.ToString("O", Invariant),
        Guid id => id.ToString(),
        double.NaN or float.NaN => throw Refusals.Value("SQLite has no NaN", null, null),
        _ => value,
    };

    /// <summary>
    /// The decimal as a double or a long, or null when neither holds it exactly. Text would be exact always, but SQLite ranks text above
    /// every number, so that "price * 2 &lt; {most}" would be true for any price.
    /// </summary>
    public static object? AsNumber(decimal number)
    {
        if (Math.Abs(number) < 1e15m && double.Parse(number.ToString(Invariant), Invariant) is var nearest && StoredValue.ToDecimal(nearest) == number)
        {
            return nearest;
        }

        return decimal.IsInteger(number) && number is >= long.MinValue and <= long.MaxValue ? (long)number : null;
    }

    /// <summary>The collation <c>decimal</c>. Whatever is no number comes after the numbers.</summary>
    public static int CompareDecimals(string left, string right) =>
        (decimal.TryParse(left, NumberStyles.Float, Invariant, out var first), decimal.TryParse(right, NumberStyles.Float, Invariant, out var second)) switch
        {
            (true, true) => first.CompareTo(second),
            (true, false) => -1,
            (false, true) => 1,
            _ => string.CompareOrdinal(left, right),
        };
}
