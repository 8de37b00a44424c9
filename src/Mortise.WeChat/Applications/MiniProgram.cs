using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>The server side of a WeChat Mini Program.</summary>
/// <param name="options">The Mini Program's settings.</param>
/// <param name="modules">Modules that override or extend any part.</param>
public sealed class MiniProgram(WeChatOptions options, params IModule[] modules)
    : ApiApplication(options, [new WeChatModule(options), .. modules])
{
    /// <summary>Logging users in.</summary>
    public LoginClient Login => Get<LoginClient>();
}
