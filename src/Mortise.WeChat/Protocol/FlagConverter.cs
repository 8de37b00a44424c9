using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>WeChat answers with 0 and 1, and takes false and true.</summary>
internal sealed class FlagConverter : JsonConverter<bool>
{
    public override bool Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType is JsonTokenType.True or JsonTokenType.False
            ? reader.GetBoolean()
            : JsonSerializer.Deserialize(ref reader, WeChatJson.Default.Int64) != 0;

    public override void Write(Utf8JsonWriter writer, bool value, JsonSerializerOptions options) => writer.WriteBooleanValue(value);
}
