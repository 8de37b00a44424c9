namespace Mortise.WeChat;

/// <summary>The menu that followers see now, whether it was made through the API or on WeChat's site.</summary>
/// <param name="IsOpen">Whether the menu is switched on.</param>
/// <param name="Buttons">The top-level buttons.</param>
public sealed record CurrentMenu(bool IsOpen, IReadOnlyList<MenuButton> Buttons);
