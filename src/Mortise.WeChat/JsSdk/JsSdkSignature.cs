using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>What a page passes to <c>wx.config</c>. As JSON, its members have the names that <c>wx.config</c> takes.</summary>
/// <param name="AppId">The account's app id.</param>
/// <param name="Timestamp">When it was signed, in seconds since 1970.</param>
/// <param name="Nonce">The random text that was signed.</param>
/// <param name="Signature">The signature, in lower-case hex.</param>
public sealed record JsSdkSignature(
    [property: JsonPropertyName("appId")] string AppId,
    [property: JsonPropertyName("timestamp")] long Timestamp,
    [property: JsonPropertyName("nonceStr")] string Nonce,
    [property: JsonPropertyName("signature")] string Signature);
