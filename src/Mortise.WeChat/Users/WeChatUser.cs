using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>What an Official Account may know of a user. Of one who doesn't follow it, that is only the id.</summary>
/// <param name="OpenId">The user's id for this account.</param>
/// <param name="IsSubscribed">Whether the user follows the account.</param>
/// <param name="Language">The user's language, such as <c>zh_CN</c>.</param>
/// <param name="SubscribedAt">When the user last began to follow.</param>
/// <param name="UnionId">The user's id across all accounts of one Open Platform account.</param>
/// <param name="Remark">The account owner's note on the user.</param>
/// <param name="TagIds">The user's tags.</param>
public sealed record WeChatUser(
    [property: JsonPropertyName("openid")] string OpenId,
    [property: JsonPropertyName("subscribe")] bool IsSubscribed,
    string? Language = null,
    [property: JsonPropertyName("subscribe_time")] DateTimeOffset? SubscribedAt = null,
    [property: JsonPropertyName("unionid")] string? UnionId = null,
    string? Remark = null,
    [property: JsonPropertyName("tagid_list")] IReadOnlyList<long>? TagIds = null);
