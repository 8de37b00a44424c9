using System.Data.Common;

namespace Mortise.Data;

/// <summary>The members that a row fills, and how to find their columns in a result.</summary>
/// <param name="type">The name of the type that is read.</param>
/// <param name="members">With no column names, they are filled by position: a scalar or a tuple.</param>
internal sealed class RowShape(string type, CompilerServices.RowMember[] members)
{
    /// <summary>The ordinals of a result that selects every member in order.</summary>
    public int[] InOrder { get; } = [.. Enumerable.Range(0, members.Length)];

    public string Describe(int member) => members[member].Name.Length == 0 ? "the result" : $"{type}.{members[member].Name}";

    /// <summary>The column of each member, or -1 for an optional member with none.</summary>
    public int[] Match(DbDataReader reader)
    {
        var count = reader.FieldCount;
        if (members[0].Column is null)
        {
            return count == members.Length
                ? InOrder
                : throw new ColumnMismatchException(
                    $"The query gives {count} columns ({Names(reader)}), but {type} takes {members.Length}. Select just those, or read a record.");
        }

        var ordinals = new int[members.Length];
        Array.Fill(ordinals, -1);
        for (var ordinal = 0; ordinal < count; ordinal++)
        {
            var name = reader.GetName(ordinal);
            var member = IndexOf(name, ordinal);
            if (member >= 0)
            {
                ordinals[member] = ordinals[member] < 0
                    ? ordinal
                    : throw new ColumnMismatchException(
                        $"The query gives two columns named '{name}' for {Describe(member)}. Select one, or rename the other with 'as'.");
            }
        }

        for (var member = 0; member < ordinals.Length; member++)
        {
            if (ordinals[member] < 0 && !members[member].IsOptional)
            {
                throw new ColumnMismatchException(
                    $"The query gives no column '{members[member].Column}' for {Describe(member)}. Its columns are: {Names(reader)}.");
            }
        }

        return ordinals;
    }

    private static string Names(DbDataReader reader) => string.Join(", ", Enumerable.Range(0, reader.FieldCount).Select(reader.GetName));

    /// <summary>Whether two names are equal but for case and underscores, as <c>created_at</c> and <c>CreatedAt</c> are.</summary>
    public static bool Alike(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        while (true)
        {
            left = left.TrimStart('_');
            right = right.TrimStart('_');
            if (left.IsEmpty || right.IsEmpty || char.ToUpperInvariant(left[0]) != char.ToUpperInvariant(right[0]))
            {
                return left.IsEmpty && right.IsEmpty;
            }

            left = left[1..];
            right = right[1..];
        }
    }

    private int IndexOf(string column, int likely)
    {
        if (likely < members.Length && members[likely].Column == column)
        {
            return likely;
        }

        for (var member = 0; member < members.Length; member++)
        {
            if (Alike(members[member].Column, column))
            {
                return member;
            }
        }

        return -1;
    }
}
