namespace Mortise.WeChat;

/// <summary>A QR code that leads to the account and carries a scene.</summary>
/// <param name="Ticket">What WeChat exchanges for the picture.</param>
/// <param name="Url">The text to encode, if you draw the picture yourself.</param>
/// <param name="Lifetime">How long it works, or null if it is permanent.</param>
public sealed record QrCode(string Ticket, string Url, TimeSpan? Lifetime);
