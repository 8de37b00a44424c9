using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>OpenAPI asks the serializer for an upload's contract before it writes its own schema for one, and without reflection there would be none.</summary>
internal sealed class UploadContract : IJsonTypeInfoResolver
{
    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) =>
        type == typeof(IFormFile) ? JsonMetadataServices.CreateValueInfo<IFormFile>(options, new NotJson<IFormFile>())
        : type == typeof(IFormFileCollection) ? JsonMetadataServices.CreateValueInfo<IFormFileCollection>(options, new NotJson<IFormFileCollection>())
        : null;

    private sealed class NotJson<T> : JsonConverter<T>
    {
        private const string Reason = "An uploaded file has no JSON form. Leave it out with [JsonIgnore].";

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException(Reason);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => throw new NotSupportedException(Reason);
    }
}
