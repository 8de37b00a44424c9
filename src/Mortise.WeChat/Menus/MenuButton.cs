using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>A button of the menu. It either does something or holds other buttons.</summary>
public sealed class MenuButton
{
    /// <summary>The label.</summary>
    [JsonRequired]
    public string Name { get; set; } = "";

    /// <summary>What the button does, such as <c>click</c> or <c>view</c>. Null if it only holds others.</summary>
    public string? Type { get; set; }

    /// <summary>What WeChat sends to your server when a <c>click</c> button is pressed.</summary>
    public string? Key { get; set; }

    /// <summary>The page that a <c>view</c> button opens.</summary>
    public string? Url { get; set; }

    /// <summary>The buttons under this one, five at most.</summary>
    [JsonPropertyName("sub_button")]
    public IReadOnlyList<MenuButton> Children { get; set; } = [];

    /// <summary>Any other fields, such as <c>appid</c> and <c>pagepath</c>, so that a menu that is read and written back loses nothing.</summary>
    [JsonExtensionData]
    public IDictionary<string, JsonElement>? OtherFields { get; set; }

    /// <summary>A button that sends <paramref name="key"/> to your server.</summary>
    public static MenuButton Click(string name, string key) => new() { Name = name, Type = "click", Key = key };

    /// <summary>A button that opens a page.</summary>
    public static MenuButton View(string name, string url) => new() { Name = name, Type = "view", Url = url };

    /// <summary>A button that holds up to five others.</summary>
    public static MenuButton Group(string name, params IReadOnlyList<MenuButton> children) => new() { Name = name, Children = children };
}
