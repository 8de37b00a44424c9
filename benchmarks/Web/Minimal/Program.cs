using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = Work.Builder(args);
builder.Services.AddWork().AddValidation();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, Contracts.Default));
var app = builder.Build();

// The GET routes have nothing to validate, so they don't pay for the filter.
Routes.Map(app.MapGroup("").DisableValidation());
app.MapPost("/orders/json", (Order order, Finder finder) => finder.Find(order.Quantity));
app.MapPost("/orders/form", ([FromForm, Required, StringLength(200)] string name, [FromForm, Range(1, 99)] int quantity, Finder finder) => finder.Find(quantity))
    .DisableAntiforgery();
app.Run();
