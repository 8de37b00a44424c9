using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Benchmarks;

public sealed record Order([Required, StringLength(200)] string Name, [Range(1, 99)] int Quantity);

[JsonSerializable(typeof(Item))]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
internal sealed partial class Contracts : JsonSerializerContext;
