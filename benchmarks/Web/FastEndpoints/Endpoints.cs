using FastEndpoints;
using FluentValidation;

namespace Benchmarks;

public sealed class ById
{
    public long Id { get; set; }
}

public sealed class Order
{
    public string Name { get; set; } = "";

    public int Quantity { get; set; }
}

public sealed class OrderValidator : Validator<Order>
{
    public OrderValidator()
    {
        RuleFor(order => order.Name).NotEmpty().MaximumLength(200);
        RuleFor(order => order.Quantity).InclusiveBetween(1, 99);
    }
}

public abstract class FindEndpoint(Finder finder, string route) : Endpoint<ById, Item>
{
    public override void Configure()
    {
        Get(route);
        AllowAnonymous();
    }

    public override Task HandleAsync(ById req, CancellationToken ct) => Send.OkAsync(finder.Find(req.Id), ct);
}

public abstract class OrderEndpoint(Finder finder, bool takesForm) : Endpoint<Order, Item>
{
    public override void Configure()
    {
        Post(takesForm ? "/orders/form" : "/orders/json");
        AllowAnonymous();
        if (takesForm)
        {
            AllowFormData(urlEncoded: true);
        }
    }

    public override Task HandleAsync(Order req, CancellationToken ct) => Send.OkAsync(finder.Find(req.Quantity), ct);
}

public sealed class JsonOrderEndpoint(Finder finder) : OrderEndpoint(finder, takesForm: false);

public sealed class FormOrderEndpoint(Finder finder) : OrderEndpoint(finder, takesForm: true);
