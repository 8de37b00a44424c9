namespace Mortise.WeChat;

/// <summary>A message to one follower, made from a template.</summary>
/// <param name="OpenId">The follower's id.</param>
/// <param name="TemplateId">The template's id.</param>
/// <param name="Data">The text for each of the template's fields, by name.</param>
public sealed record TemplateMessage(string OpenId, string TemplateId, IReadOnlyDictionary<string, string> Data)
{
    /// <summary>The page that the message opens.</summary>
    public string? Url { get; init; }

    /// <summary>Your own id for the message. WeChat sends one id once in 10 minutes, so a message that has one is retried.</summary>
    public string? ClientMessageId { get; init; }
}
