namespace Mortise.Data;

/// <summary>One page of a longer list.</summary>
/// <typeparam name="T">What is listed.</typeparam>
/// <param name="Items">What is on this page. Past the last page it is empty.</param>
/// <param name="Number">The page's number, counted from 1.</param>
/// <param name="Size">The most items that a page holds.</param>
/// <param name="Total">The number of items on all pages together.</param>
public sealed record Page<T>(IReadOnlyList<T> Items, int Number, int Size, long Total)
{
    /// <summary>The number of pages, which is 0 when nothing was found.</summary>
    public long PageCount => (Total + Size - 1) / Size;
}
