using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary><c>sub_button</c> is a list in <c>menu/get</c>, and <c>{list:[]}</c> in <c>get_current_selfmenu_info</c>.</summary>
internal sealed class SubButtonConverter : JsonConverter<IReadOnlyList<MenuButton>>
{
    public override IReadOnlyList<MenuButton>? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var json = JsonElement.ParseValue(ref reader);
        var buttons = json.ValueKind == JsonValueKind.Object && json.TryGetProperty("list", out var list) ? list : json;
        return buttons.Deserialize(WeChatJson.Default.MenuButtonArray);
    }

    public override void Write(Utf8JsonWriter writer, IReadOnlyList<MenuButton> value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, [.. value], WeChatJson.Default.MenuButtonArray);
}
