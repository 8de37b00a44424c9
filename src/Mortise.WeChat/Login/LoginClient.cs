using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>Logs a Mini Program's users in.</summary>
/// <param name="options">The Mini Program's settings.</param>
/// <param name="client">The application's base client.</param>
public sealed class LoginClient(WeChatOptions options, ApiClient client)
{
    /// <summary>Exchanges the code from <c>wx.login</c> for a session (<c>jscode2session</c>). A code works once, so this is never retried.</summary>
    public Task<LoginSession> ExchangeCodeAsync(string code, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(code);
        var secret = options.RequiredSecret;
        var request = new ApiRequest(HttpMethod.Get, $"sns/jscode2session?appid={options.AppId}&secret={secret}&js_code={code}&grant_type=authorization_code")
        {
            IsIdempotent = false,
            IsAnonymous = true,
            Secrets = [secret, code],
        };
        return client.SendAsync(request, WeChatJson.Default.LoginSession, cancellationToken);
    }
}
