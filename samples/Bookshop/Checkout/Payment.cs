using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Bookshop.Checkout;

[Entity, Table("payments")]
public partial class Payment
{
    public long Id { get; set; }
    public long UserId { get; set; }
    public decimal Subtotal { get; set; }
    public decimal Discount { get; set; }
    public decimal Total { get; set; }
    public required string Reference { get; set; }
}

[Input]
public record Order([Required, Length(1, 100)] OrderItem[] Items);

public record OrderItem(long BookId, [Range(1, 1000)] int Quantity = 1);

[Input]
public record PlanChoice([Required] string Plan);
