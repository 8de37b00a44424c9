using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>The schema of a success when the envelope is switched on. No instance is ever made.</summary>
internal abstract class Envelope<T>
{
    private static readonly Lazy<Type> Registered = new(static () =>
    {
        JsonContracts.Register(static (type, options) => type == typeof(Envelope<T>) ? Contract(options) : null);
        return typeof(Envelope<T>);
    });

    /// <summary>This type, once the serializer has a contract for it.</summary>
    public static Type Described() => Registered.Value;

    private static JsonTypeInfo<Envelope<T>> Contract(JsonSerializerOptions options) => JsonMetadataServices.CreateObjectInfo<Envelope<T>>(options, new()
    {
        NumberHandling = options.NumberHandling,
        PropertyMetadataInitializer = _ => [Property<int>("status", options), Property<T>("data", options), Property<EnvelopeError>("error", options)],
    });

    private static JsonPropertyInfo Property<TValue>(string name, JsonSerializerOptions options) => JsonMetadataServices.CreatePropertyInfo<TValue>(
        options, new() { PropertyName = name, JsonPropertyName = name, DeclaringType = typeof(Envelope<T>), IsPublic = true, IsProperty = true, Getter = static _ => default });
}

/// <summary>The schema of an error when the envelope is switched on.</summary>
internal sealed record ErrorEnvelope(int Status, object? Data, EnvelopeError Error);

internal sealed record EnvelopeError(string Code, string Text, Dictionary<string, string[]>? Fields = null, string? TraceId = null);
