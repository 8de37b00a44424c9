using System.Collections.Concurrent;
using System.Globalization;

namespace Mortise.Data;

/// <summary>Converts what a driver gives into what a member takes. A conversion that would lose or invent anything throws.</summary>
internal static class StoredValue
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly string[] InstantFormats =
        ["yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK", "yyyy-MM-ddTHH:mmK", "yyyy-MM-dd"];
    private static readonly ConcurrentDictionary<Type, bool> FlagEnums = new();

    public static long ToInt64(object value) => value switch
    {
        long number => number,
        int number => number,
        short or sbyte or ulong or uint or ushort or byte or bool => Convert.ToInt64(value, Invariant),
        decimal number when decimal.IsInteger(number) => (long)number,
        double number when double.IsInteger(number) => checked((long)number),
        _ => throw new InvalidCastException(),
    };

    public static bool ToBoolean(long value) => value is 0 or 1 ? value == 1 : throw new OverflowException();

    public static double ToDouble(object value) => value is double or float or decimal ? Convert.ToDouble(value, Invariant) : ToInt64(value);

    public static decimal ToDecimal(object value) => value switch
    {
        decimal number => number,
        double number => ToDecimal(number),
        float number => (decimal)number,
        string text => decimal.Parse(text, NumberStyles.Float, Invariant),
        _ => ToInt64(value),
    };

    /// <summary>Keeps 15 digits, which is all that a double holds of the decimal number that it was made from.</summary>
    public static decimal ToDecimal(double value) => (decimal)value;

    public static Guid ToGuid(object value) => value switch
    {
        Guid id => id,
        string text => Guid.Parse(text),
        _ => throw new InvalidCastException(),
    };

    /// <summary>A time with no kind is taken as UTC, so that it comes back as written whatever the server's zone.</summary>
    public static DateTime ToUtc(DateTime time) => time.Kind == DateTimeKind.Local ? time.ToUniversalTime() : DateTime.SpecifyKind(time, DateTimeKind.Utc);

    public static DateTime ToInstant(object value) => value switch
    {
        DateTime time => ToUtc(time),
        DateTimeOffset instant => instant.UtcDateTime,
        DateOnly date => date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc),
        string text => DateTime.ParseExact(text, InstantFormats, Invariant, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal),
        _ => throw new InvalidCastException(),
    };

    public static DateOnly ToDate(object value) =>
        ToInstant(value) is { TimeOfDay.Ticks: 0 } midnight ? DateOnly.FromDateTime(midnight) : throw new InvalidCastException();

    public static TimeOnly ToTime(object value) => value switch
    {
        TimeOnly time => time,
        TimeSpan { Ticks: >= 0 and < TimeSpan.TicksPerDay } span => TimeOnly.FromTimeSpan(span),
        string text => TimeOnly.ParseExact(text, ["HH:mm:ss.FFFFFFF", "HH:mm"], Invariant),
        _ => throw new InvalidCastException(),
    };

    /// <summary>Whether the value has a name, or its enum is one of flags.</summary>
    public static bool IsMember(Enum value) =>
        Enum.IsDefined(value.GetType(), value) || FlagEnums.GetOrAdd(value.GetType(), static type => type.IsDefined(typeof(FlagsAttribute), inherit: false));
}
