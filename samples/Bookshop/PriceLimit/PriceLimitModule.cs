using Bookshop.Catalog;

namespace Bookshop.PriceLimit;

/// <summary>Adds a rule to the catalog, which knows nothing of it.</summary>
[Module]
[Singleton<IValidator<BookInput>, PriceUnder1000>]
[Singleton<IValidator<BookChanges>, PriceUnder1000>]
public partial class PriceLimitModule;

public class PriceUnder1000 : IValidator<BookInput>, IValidator<BookChanges>
{
    public ValueTask ValidateAsync(BookInput input, InputErrors errors, CancellationToken cancellationToken) => Check(input.Price, errors);

    public ValueTask ValidateAsync(BookChanges input, InputErrors errors, CancellationToken cancellationToken) => Check(input.Price.Value, errors);

    private static ValueTask Check(decimal price, InputErrors errors)
    {
        if (price >= 1000)
        {
            errors.Add(nameof(Book.Price), "The price must be under 1000.");
        }

        return default;
    }
}
