using System.Buffers;

namespace Mortise.Data;

/// <summary>SQL in one dialect, with the values of its parameters.</summary>
/// <param name="Text">The SQL, whose placeholders are numbered from 1.</param>
/// <param name="Values">What <see cref="SqlValue.Of"/> gave for each placeholder.</param>
/// <param name="MayWrite">False only when it is certain that the statement just reads.</param>
internal readonly record struct Statement(string Text, object[] Values, bool MayWrite)
{
    private static readonly SearchValues<string> Writes = SearchValues.Create(["insert", "update", "delete", "replace"], StringComparison.OrdinalIgnoreCase);

    public Statement(string text, params object[] values)
        : this(text, values, !OnlyReads(text))
    {
    }

    private static bool OnlyReads(ReadOnlySpan<char> text)
    {
        text = WithoutLeadingComments(text).TrimEnd().TrimEnd(';');
        return !text.Contains(';')
            && (text.StartsWith("select", StringComparison.OrdinalIgnoreCase)
                || (text.StartsWith("with", StringComparison.OrdinalIgnoreCase) && !NamesAWrite(text)));
    }

    private static ReadOnlySpan<char> WithoutLeadingComments(ReadOnlySpan<char> text)
    {
        while (true)
        {
            text = text.TrimStart();
            var end = text.StartsWith("--") ? "\n" : text.StartsWith("/*") ? "*/" : null;
            if (end is null || text.IndexOf(end) is not (>= 0 and var at))
            {
                return text;
            }

            text = text[(at + end.Length)..];
        }
    }

    // A column such as updated_at is not the word "update".
    private static bool NamesAWrite(ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOfAny(Writes)) >= 0;)
        {
            text = text[(at + (text[at] is 'r' or 'R' ? "replace" : "update").Length)..];
            if (text.IsEmpty || !(char.IsLetterOrDigit(text[0]) || text[0] is '_' or '('))
            {
                return true;
            }
        }

        return false;
    }
}
