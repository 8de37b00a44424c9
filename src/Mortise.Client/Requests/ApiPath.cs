using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Mortise.Client;

/// <summary>
/// A path and query, written as an interpolated string: <c>$"cities/{city}?days={days}"</c>. Each hole is escaped and
/// formatted in the invariant culture, and a query parameter whose value is null is left out. Logs and exceptions show
/// the holes' names, never their values.
/// </summary>
[InterpolatedStringHandler]
public struct ApiPath
{
    private string? _target;
    private string? _template;
    private bool _skipSeparator;

    /// <summary>Called by the compiler for an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ApiPath(int literalLength, int formattedCount)
    {
    }

    internal readonly string Target => (_target ?? "").TrimEnd('?', '&');

    /// <summary>Takes a path that is escaped already.</summary>
    public static implicit operator ApiPath(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new ApiPath { _target = path, _template = path };
    }

    /// <summary>Called by the compiler for the text between holes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text)
    {
        _target += _skipSeparator && text.StartsWith('&') ? text[1..] : text;
        _template += text;
        _skipSeparator = false;
    }

    /// <summary>Called by the compiler for a hole.</summary>
    /// <exception cref="ArgumentException">The value would change which resource the path names.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, string? format = null, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        var text = Format(value, format);
        var target = _target ?? "";
        var inQuery = target.Contains('?');

        // Escaping doesn't help here: System.Uri resolves dot segments even when they are written as %2E.
        if (!inQuery && text is null or "" or "." or "..")
        {
            throw new ArgumentException($"A part of a path can't be null, empty, '.' or '..' (after '{this}').", name);
        }

        _skipSeparator = text is null && target.EndsWith('=');
        _target = _skipSeparator ? target[..(target.LastIndexOfAny(['?', '&']) + 1)] : target + Uri.EscapeDataString(text ?? "");
        _template += name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.') ? $"{{{name}}}" : "{}";
    }

    /// <summary>The path with no query and no values, such as <c>cities/{city}</c>.</summary>
    public override readonly string ToString() => (_template ?? "").Split('?')[0];

    private static string? Format<T>(T value, string? format) => value switch
    {
        bool flag => flag ? "true" : "false",
        IFormattable time when time is DateTime or DateTimeOffset or DateOnly or TimeOnly => time.ToString(format ?? "O", CultureInfo.InvariantCulture),
        IFormattable formattable => formattable.ToString(format, CultureInfo.InvariantCulture),
        _ => value?.ToString(),
    };
}
