using System.Text.Json.Serialization;

namespace Mortise.WeChat;

/// <summary>A Mini Program user's login. Keep the session key on the server: never send this whole object to the client.</summary>
/// <param name="OpenId">The user's id for this Mini Program.</param>
/// <param name="SessionKey">The secret that verifies and decrypts the user's data.</param>
/// <param name="UnionId">The user's id across all accounts of one Open Platform account.</param>
public sealed record LoginSession(
    [property: JsonPropertyName("openid")] string OpenId,
    string SessionKey,
    [property: JsonPropertyName("unionid")] string? UnionId = null)
{
    /// <summary>The user's id, without the session key.</summary>
    public override string ToString() => $"The session of {OpenId}";
}
