using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>An Official Account's menu.</summary>
/// <param name="client">The application's base client.</param>
public sealed class MenuClient(ApiClient client)
{
    private const int MostButtons = 3;
    private const int MostChildren = 5;
    private const string NoMenu = "46003";

    /// <summary>Replaces the whole menu.</summary>
    /// <exception cref="ArgumentException">There are no buttons or more than three, one has more than five children, or a child has children.</exception>
    public Task CreateAsync(IReadOnlyList<MenuButton> buttons, CancellationToken cancellationToken = default)
    {
        if (buttons.Count is 0 or > MostButtons)
        {
            throw new ArgumentException($"A menu has 1 to {MostButtons} buttons, not {buttons.Count}.", nameof(buttons));
        }

        if (buttons.FirstOrDefault(button => button.Children.Count > MostChildren || button.Children.Any(child => child.Children.Count > 0)) is { } full)
        {
            throw new ArgumentException($"The button '{full.Name}' may hold {MostChildren} buttons at most, and they may hold none.", nameof(buttons));
        }

        var body = ApiBody.Json(new(buttons), WeChatJson.Default.MenuBody);
        return client.SendAsync(new(HttpMethod.Post, "cgi-bin/menu/create") { Body = body }, cancellationToken);
    }

    /// <summary>The buttons of the menu that was made through the API, or none if there is no such menu.</summary>
    public async Task<IReadOnlyList<MenuButton>> GetAsync(CancellationToken cancellationToken = default)
    {
        try
        {
            return (await client.GetAsync("cgi-bin/menu/get", WeChatJson.Default.MenuReply, cancellationToken).ConfigureAwait(false)).Menu.Button;
        }
        catch (ApiException fault) when (fault.Code == NoMenu)
        {
            return [];
        }
    }

    /// <summary>The menu that followers see now.</summary>
    public async Task<CurrentMenu> GetCurrentAsync(CancellationToken cancellationToken = default)
    {
        var reply = await client.GetAsync("cgi-bin/get_current_selfmenu_info", WeChatJson.Default.CurrentMenuReply, cancellationToken).ConfigureAwait(false);
        return new(reply.IsMenuOpen, reply.SelfmenuInfo?.Button ?? []);
    }

    /// <summary>Deletes the menu. WeChat does this on a GET; it is never retried.</summary>
    public Task DeleteAsync(CancellationToken cancellationToken = default) =>
        client.SendAsync(new(HttpMethod.Get, "cgi-bin/menu/delete") { IsIdempotent = false }, cancellationToken);
}

internal sealed record MenuBody(IReadOnlyList<MenuButton> Button);

internal sealed record MenuReply(MenuBody Menu);

internal sealed record CurrentMenuReply(bool IsMenuOpen, MenuBody? SelfmenuInfo = null);
