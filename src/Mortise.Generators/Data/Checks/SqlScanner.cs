namespace Mortise.Generators.Data.Checks;

/// <summary>Follows SQL text far enough to tell whether its end lies inside quotes or a comment.</summary>
internal sealed class SqlScanner
{
    private static readonly (string Open, string Close, string Name)[] Enclosures =
        [("'", "'", "quotes"), ("\"", "\"", "quotes"), ("`", "`", "quotes"), ("--", "\n", "a comment"), ("/*", "*/", "a comment")];

    private (string Open, string Close, string Name) _current;
    private bool _isUnsure;

    /// <summary>What the text so far ends inside of; null when it is plain SQL.</summary>
    public string? Inside => _isUnsure ? null : _current.Name;

    public void Read(string text)
    {
        // Dialects disagree on these, and a wrong error would be worse than none.
        _isUnsure |= text.Contains("\\'") || text.Contains("$$");
        for (var at = 0; at < text.Length; at++)
        {
            if (_current.Close is null)
            {
                _current = Array.Find(Enclosures, enclosure => Starts(enclosure.Open));
                at += _current.Open?.Length - 1 ?? 0;
            }
            else if (Starts(_current.Close))
            {
                at += _current.Close.Length - 1;
                _current = default;
            }

            bool Starts(string mark) => string.CompareOrdinal(text, at, mark, 0, mark.Length) == 0;
        }
    }
}
