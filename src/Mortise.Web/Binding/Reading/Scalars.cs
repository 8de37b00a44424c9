using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mortise.Web;

/// <summary>
/// Reads single values the same way on every server. Each method gives null on success, or else the end of a sentence that says what was expected.
/// The types' own <c>TryParse</c> is too forgiving: it reads <c>46,53</c> as 4653 and <c>01/02/2024</c> as a date.
/// </summary>
internal static class Scalars
{
    /// <param name="text">The value, without white space around it.</param>
    /// <param name="isNumber">Whether it is a JSON number, where <c>2.0</c> can only be 2. As text, <c>2.000</c> may mean two thousand.</param>
    /// <param name="value">What was read.</param>
    public static string? Parse<T>(string text, bool isNumber, out T value)
        where T : IParsable<T>
    {
        // The compiler keeps only the branch for T.
        value = default!;
        return typeof(T) == typeof(int) ? Integer(text, isNumber, out Unsafe.As<T, int>(ref value))
            : typeof(T) == typeof(long) ? Integer(text, isNumber, out Unsafe.As<T, long>(ref value))
            : typeof(T) == typeof(short) ? Integer(text, isNumber, out Unsafe.As<T, short>(ref value))
            : typeof(T) == typeof(byte) ? Integer(text, isNumber, out Unsafe.As<T, byte>(ref value))
            : typeof(T) == typeof(uint) ? Integer(text, isNumber, out Unsafe.As<T, uint>(ref value))
            : typeof(T) == typeof(ulong) ? Integer(text, isNumber, out Unsafe.As<T, ulong>(ref value))
            : typeof(T) == typeof(ushort) ? Integer(text, isNumber, out Unsafe.As<T, ushort>(ref value))
            : typeof(T) == typeof(sbyte) ? Integer(text, isNumber, out Unsafe.As<T, sbyte>(ref value))
            : typeof(T) == typeof(decimal) ? Real(text, out Unsafe.As<T, decimal>(ref value))
            : typeof(T) == typeof(double) ? Real(text, out Unsafe.As<T, double>(ref value))
            : typeof(T) == typeof(float) ? Real(text, out Unsafe.As<T, float>(ref value))
            : typeof(T) == typeof(Half) ? Real(text, out Unsafe.As<T, Half>(ref value))
            : typeof(T) == typeof(bool) ? Flag(text, out Unsafe.As<T, bool>(ref value))
            : typeof(T) == typeof(DateOnly) ? Dates.Date(text, out Unsafe.As<T, DateOnly>(ref value))
            : typeof(T) == typeof(TimeOnly) ? Dates.Time(text, out Unsafe.As<T, TimeOnly>(ref value))
            : typeof(T) == typeof(DateTime) ? Dates.DateAndTime(text, out Unsafe.As<T, DateTime>(ref value))
            : typeof(T) == typeof(DateTimeOffset) ? Dates.Instant(text, out Unsafe.As<T, DateTimeOffset>(ref value))
            : typeof(T) == typeof(TimeSpan) ? Dates.Duration(text, out Unsafe.As<T, TimeSpan>(ref value))
            : T.TryParse(text, CultureInfo.InvariantCulture, out value!) ? null
            : $"is not a valid {typeof(T).Name}";
    }

    public static string? Flag(string text, out bool value)
    {
        value = Is("true") || Is("on") || Is("yes") || text == "1";
        return value || Is("false") || Is("off") || Is("no") || text == "0" ? null : "must be true or false";

        bool Is(string word) => word.Equals(text, StringComparison.OrdinalIgnoreCase);
    }

    private static string? Integer<T>(string text, bool isNumber, out T value)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> =>
        T.TryParse(text, isNumber ? NumberStyles.Float : NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value) && IsWhole(text, value)
            ? null
            : string.Create(CultureInfo.InvariantCulture, $"must be a whole number from {T.MinValue} to {T.MaxValue}, with no separators");

    private static string? Real<T>(string text, out T value)
        where T : struct, INumber<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && T.IsFinite(value) && IsWhole(text, value)
            ? null
            : "must be a number in range, with a point for decimals and no other separator, such as 1234.56";

    /// <summary>Whether nothing was dropped: the parsers skip a trailing NUL, and round what is too small for the type to zero.</summary>
    private static bool IsWhole<T>(string text, T value)
        where T : INumber<T> =>
        !text.EndsWith('\0')
            && (!T.IsZero(value) || !text.AsSpan(0, text.AsSpan().IndexOfAny('e', 'E') is >= 0 and var end ? end : text.Length).ContainsAnyInRange('1', '9'));
}
