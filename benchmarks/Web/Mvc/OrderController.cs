using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace Benchmarks;

public sealed record Order([Required, MaxLength(200)] string Name, [Range(1, 99)] int Quantity);

[ApiController, Route("orders")]
public sealed class OrderController(Finder finder) : ControllerBase
{
    [HttpPost("json")]
    public Item FromJson(Order order) => finder.Find(order.Quantity);

    [HttpPost("form")]
    public Item FromForm([FromForm] Order order) => finder.Find(order.Quantity);
}
