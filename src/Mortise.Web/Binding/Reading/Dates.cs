using System.Globalization;

namespace Mortise.Web;

/// <summary>Reads ISO 8601 dates and times, with no help from the server's culture or time zone.</summary>
internal static class Dates
{
    private const int DateLength = 10;

    private static readonly string[] Times = ["HH:mm", "HH:mm:ss", "HH:mm:ss.FFFFFFF"];
    private static readonly string[] Offsets = [@"hh\:mm", "hhmm", "hh"];

    public static string? Date(ReadOnlySpan<char> text, out DateOnly value) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out value) ? null : "must be a date such as 2024-01-31";

    public static string? Time(ReadOnlySpan<char> text, out TimeOnly value)
    {
        // Go and Java send nanoseconds, which is two digits more than a tick.
        const int WithTicks = 16;
        text = text.Length > WithTicks && !text[WithTicks..].ContainsAnyExceptInRange('0', '9') ? text[..WithTicks] : text;
        return TimeOnly.TryParseExact(text, Times, CultureInfo.InvariantCulture, DateTimeStyles.None, out value)
            ? null
            : "must be a time such as 13:45 or 13:45:30";
    }

    /// <summary>With an offset the result is UTC. Without one it is the time as sent, of unspecified kind.</summary>
    public static string? DateAndTime(string text, out DateTime value)
    {
        if (!Split(text, out value, out var offset))
        {
            return "must be a date or time such as 2024-01-31 or 2024-01-31T13:45:00Z";
        }

        value = offset is null ? value : DateTime.SpecifyKind(value - offset.Value, DateTimeKind.Utc);
        return null;
    }

    public static string? Instant(string text, out DateTimeOffset value)
    {
        var isRead = Split(text, out var local, out var offset) && offset is not null;
        value = isRead ? new(local, offset!.Value) : default;
        return isRead ? null : "must be a time with its offset, such as 2024-01-31T13:45:00Z or 2024-01-31T13:45:00+02:00";
    }

    /// <summary>All three parts are needed, since <c>5</c> and <c>5:30</c> each have several readings.</summary>
    public static string? Duration(string text, out TimeSpan value)
    {
        value = default;
        return text.AsSpan().Count(':') == 2 && TimeSpan.TryParseExact(text, "c", CultureInfo.InvariantCulture, out value)
            ? null
            : "must be a duration such as 01:30:00, or 2.01:30:00 with days";
    }

    private static bool Split(ReadOnlySpan<char> text, out DateTime local, out TimeSpan? offset)
    {
        (local, offset) = (default, null);
        if (text.Length < DateLength || Date(text[..DateLength], out var date) is not null)
        {
            return false;
        }

        local = date.ToDateTime(TimeOnly.MinValue);
        if (text[DateLength..] is not ['T' or 't' or ' ', .. var rest])
        {
            return text.Length == DateLength;
        }

        // A plus that the client forgot to escape arrives as a space.
        var zone = rest.IndexOfAny("Zz+- ");
        if (Time(zone < 0 ? rest : rest[..zone], out var time) is not null)
        {
            return false;
        }

        local = date.ToDateTime(time);
        offset = zone < 0 ? null : Offset(rest[zone..]);
        return zone < 0 || (offset is { } known && local.Ticks - known.Ticks is var ticks && ticks >= 0 && ticks <= DateTime.MaxValue.Ticks);
    }

    private static TimeSpan? Offset(ReadOnlySpan<char> text) => text switch
    {
        ['Z' or 'z'] => TimeSpan.Zero,
        ['+' or '-' or ' ', .. var digits] when TimeSpan.TryParseExact(digits, Offsets, CultureInfo.InvariantCulture, out var size) && size.TotalHours <= 14 =>
            text[0] == '-' ? -size : size,
        _ => null,
    };
}
