using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Mortise.CompilerServices;

/// <summary>The JSON contracts that the generator wrote, from every assembly in use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class JsonContracts
{
    private static readonly Lock Gate = new();
    private static Func<Type, JsonSerializerOptions, JsonTypeInfo?>[] _sources = [];

    internal static IJsonTypeInfoResolver Resolver { get; } = new AllSources();

    /// <summary>Adds an assembly's contracts. They are facts about types and hold no app's settings, so all hosts in a process share them.</summary>
    public static void Register(Func<Type, JsonSerializerOptions, JsonTypeInfo?> source)
    {
        lock (Gate)
        {
            _sources = [.. _sources, source];
        }
    }

    /// <summary>The contract that the user's own context has for the type, if any, with the names that this context gives the properties.</summary>
    public static JsonTypeInfo? From(JsonSerializerContext context, Type type, JsonSerializerOptions options)
    {
        // The binder reads enums by name, so they are written by name whoever describes the type around them.
        var contract = type.IsEnum ? null : ((IJsonTypeInfoResolver)context).GetTypeInfo(type, options);
        foreach (var property in contract is { Kind: JsonTypeInfoKind.Object } ? contract.Properties : [])
        {
            if (context.Options.PropertyNamingPolicy is { } policy && property.AttributeProvider is MemberInfo member
                && !member.IsDefined(typeof(JsonPropertyNameAttribute), inherit: false))
            {
                property.Name = policy.ConvertName(member.Name);
            }

            if (context.Options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingNull && property.ShouldSerialize is null)
            {
                property.ShouldSerialize = static (_, value) => value is not null;
            }
        }

        return contract;
    }

    /// <summary>A contract on the converter that the options have for the type, if they have one. It comes before the type's own.</summary>
    public static JsonTypeInfo? Configured<T>(JsonSerializerOptions options) =>
        ConfiguredConverter(typeof(T), options) is { } converter ? JsonMetadataServices.CreateValueInfo<T>(options, converter) : null;

    /// <summary>A member's attributes, for schemas. Finding them by reflection would keep every member's metadata in a native binary.</summary>
    public static ICustomAttributeProvider Attributes(params Attribute[] attributes) => new AttributeList(attributes);

    internal static JsonConverter? ConfiguredConverter(Type type, JsonSerializerOptions options)
    {
        foreach (var converter in options.Converters)
        {
            if (converter.CanConvert(type))
            {
                return converter is JsonConverterFactory factory ? factory.CreateConverter(type, options) : converter;
            }
        }

        return null;
    }

    /// <summary>The converter that a <c>[JsonConverter]</c> names, as one for <typeparamref name="T"/>.</summary>
    public static JsonConverter<T> Converter<T>(JsonConverter converter, JsonSerializerOptions options) =>
        (converter.CanConvert(typeof(T)) && converter is JsonConverterFactory factory
            ? factory.CreateConverter(typeof(T), options)
            : converter) as JsonConverter<T>
        ?? throw new InvalidOperationException($"{converter.GetType().Name} can't convert {typeof(T).Name}. Name another converter in its [JsonConverter].");

    /// <summary>The same for a nullable value, which a converter of the plain type serves too.</summary>
    public static JsonConverter<T?> NullableConverter<T>(JsonConverter converter, JsonSerializerOptions options)
        where T : struct =>
        converter.CanConvert(typeof(T?))
            ? Converter<T?>(converter, options)
            : JsonMetadataServices.GetNullableConverter(JsonMetadataServices.CreateValueInfo<T>(options, Converter<T>(converter, options)));

    private sealed class AttributeList(Attribute[] attributes) : ICustomAttributeProvider
    {
        public object[] GetCustomAttributes(bool inherit) => [.. attributes];

        public object[] GetCustomAttributes(Type attributeType, bool inherit) => Array.FindAll(attributes, attributeType.IsInstanceOfType);

        public bool IsDefined(Type attributeType, bool inherit) => Array.Exists(attributes, attributeType.IsInstanceOfType);
    }

    private sealed class AllSources : IJsonTypeInfoResolver
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
        {
            // Several assemblies may describe one type. A user's context wins, whichever of them has it.
            JsonTypeInfo? found = null;
            foreach (var source in _sources)
            {
                var contract = source(type, options);
                if (contract?.OriginatingResolver is JsonSerializerContext)
                {
                    return contract;
                }

                found ??= contract;
            }

            return found;
        }
    }
}
