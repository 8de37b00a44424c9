using System.Globalization;
using Bookshop.Catalog;

namespace Bookshop.Storefront;

public record Shelf(Page<Book> Books, string? Search);

/// <summary>One labelled input of a form.</summary>
public record FormField(string Name, string Label, string Type = "text")
{
    public object? Initial { get; init; }
    public string? Hint { get; init; }
    public string? Autocomplete { get; init; }
    public string? InputMode { get; init; }
    public string? Accept { get; init; }
}

public static class Prices
{
    public static string AsMoney(this decimal price) => price.ToString("$#,0.00", CultureInfo.InvariantCulture);
}
