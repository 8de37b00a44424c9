using System.Text.Json.Nodes;

namespace Mortise.Client.Fakes;

public sealed partial class FakeWeChat
{
    private JsonArray? _menu;

    private static void CheckButton(JsonNode? node, bool isChild)
    {
        var button = Fields(node, "name", "type?", "key?", "url?", "sub_button?", "appid?", "pagepath?");
        if (button["sub_button"]?.AsArray() is { Count: > 0 } children)
        {
            Require(!isChild, 40022, "invalid sub menu level");
            Require(children.Count <= 5, 40023, "invalid sub button size");
            children.ToList().ForEach(child => CheckButton(child, isChild: true));
            return;
        }

        Require(button.ContainsKey("type") && button.ContainsKey("key") != button.ContainsKey("url"), 40017, "invalid button type");
    }

    private JsonObject CreateMenu(Received request)
    {
        var buttons = Body(request, "button")["button"]!.AsArray();
        Require(buttons.Count is > 0 and <= 3, 40016, "invalid button size");
        buttons.ToList().ForEach(button => CheckButton(button, isChild: false));
        _menu = buttons;
        return Ok();
    }

    private JsonObject GetMenu(Received request)
    {
        Query(request);
        Require(_menu is not null, 46003, "menu no exist");
        return new() { ["menu"] = new JsonObject { ["button"] = _menu!.DeepClone() } };
    }

    private JsonObject DeleteMenu(Received request)
    {
        Query(request);
        _menu = null;
        return Ok();
    }

    private JsonObject CurrentMenu(Received request)
    {
        Query(request);
        if (_menu?.DeepClone().AsArray() is not { } buttons)
        {
            return new() { ["is_menu_open"] = 0 };
        }

        foreach (var button in buttons.Select(node => node!.AsObject()))
        {
            if (button.Remove("sub_button", out var children) && children!.AsArray().Count > 0)
            {
                button["sub_button"] = new JsonObject { ["list"] = children };
            }
        }

        return new() { ["is_menu_open"] = 1, ["selfmenu_info"] = new JsonObject { ["button"] = buttons } };
    }
}
