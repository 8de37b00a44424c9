using Bookshop.Activity;
using Bookshop.Catalog;

namespace Bookshop.Checkout;

public partial class Till(BookRepository books, Plans plans, IPaymentGateway gateway, Repository<Payment> payments, ActivityLog activity, ILogger<Till> logger)
{
    /// <summary>It takes no cancellation token: once the charge is made, a client that hangs up must not keep it from being saved.</summary>
    public async Task<Payment> PayAsync(long userId, Order order)
    {
        var subtotal = await PriceAsync(order);
        var discount = (await plans.DiscountOfAsync(userId)).For(subtotal);
        var total = subtotal - discount;
        var payment = new Payment { UserId = userId, Subtotal = subtotal, Discount = discount, Total = total, Reference = await gateway.ChargeAsync(userId, total) };
        try
        {
            await payments.SaveAsync(payment);
        }
        catch
        {
            await CancelAsync(payment.Reference);
            throw;
        }

        await activity.RecordAsync(userId, $"Made payment {payment.Id}");
        return payment;
    }

    private async Task<decimal> PriceAsync(Order order)
    {
        var prices = (await books.FindAllAsync(Book.Columns.Id.In(order.Items.Select(item => item.BookId)))).ToDictionary(book => book.Id, book => book.Price);
        return order.Items.Select((item, index) => prices.TryGetValue(item.BookId, out var price)
            ? price * item.Quantity
            : throw new InvalidInputException($"items[{index}].bookId", $"There is no book {item.BookId}.")).Sum();
    }

    private async Task CancelAsync(string reference)
    {
        try
        {
            await gateway.CancelAsync(reference);
        }
        catch (Exception exception)
        {
            LogStranded(exception, reference);
        }
    }

    [LoggerMessage(LogLevel.Critical, "The charge {Reference} was neither saved nor cancelled. Refund it by hand.")]
    private partial void LogStranded(Exception exception, string reference);
}
