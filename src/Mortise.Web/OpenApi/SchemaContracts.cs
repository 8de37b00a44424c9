using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// Where there is no reflection, the contracts that only schemas need: the envelope's error, and uploads, for which OpenAPI asks the
/// serializer before it writes a schema of its own.
/// </summary>
internal sealed class SchemaContracts : IJsonTypeInfoResolver
{
    private static Func<Type, JsonSerializerOptions, JsonTypeInfo?>? s_find;

    /// <summary>Describing the actions calls this. So a native binary without OpenAPI leaves the contracts out.</summary>
    public static void Enable() => s_find = Find;

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) => s_find?.Invoke(type, options);

    private static JsonTypeInfo? Find(Type type, JsonSerializerOptions options) =>
        type == typeof(IFormFile) ? JsonMetadataServices.CreateValueInfo<IFormFile>(options, new NotJson<IFormFile>())
        : type == typeof(IFormFileCollection) ? JsonMetadataServices.CreateValueInfo<IFormFileCollection>(options, new NotJson<IFormFileCollection>())
        : ((IJsonTypeInfoResolver)EnvelopeJson.Default).GetTypeInfo(type, options);

    private sealed class NotJson<T> : JsonConverter<T>
    {
        private const string Reason = "An uploaded file has no JSON form. Leave it out with [JsonIgnore].";

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException(Reason);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => throw new NotSupportedException(Reason);
    }
}

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ErrorEnvelope))]
internal sealed partial class EnvelopeJson : JsonSerializerContext;
