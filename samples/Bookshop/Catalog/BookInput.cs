using System.ComponentModel.DataAnnotations;
using Bookshop.Api;

namespace Bookshop.Catalog;

[Input]
public record BookInput([Required, StringLength(200), OneLine] string Name, [Price] decimal Price)
{
    public Book ApplyTo(Book book)
    {
        (book.Name, book.Price) = (Name, Price);
        return book;
    }
}

/// <summary>What is left out stays as it is.</summary>
[Input]
public record BookChanges([Required, StringLength(200), OneLine] Optional<string> Name, [Price] Optional<decimal> Price)
{
    public Book ApplyTo(Book book) => new BookInput(Name.Or(book.Name), Price.Or(book.Price)).ApplyTo(book);
}

[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class PriceAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) => value switch
    {
        <= 0m => new("The price must be above 0."),
        > 1_000_000m => new("The price is too high."),
        decimal price when price != decimal.Round(price, 2) => new("The price can have at most two decimals."),
        _ => ValidationResult.Success,
    };
}
