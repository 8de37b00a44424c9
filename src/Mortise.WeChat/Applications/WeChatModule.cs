using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>The protocol, the token calls and the feature clients. An application builds only those that it uses.</summary>
[Module]
[Import<ApiClient>]
[Import<TokenCache>]
[Singleton<ApiProtocol, WeChatProtocol>]
[Singleton<TokenCalls>]
[Alias<ITokenSource, TokenCalls>]
[Singleton<MenuClient>]
[Singleton<UserClient>]
[Singleton<TemplateClient>]
[Singleton<MediaClient>]
[Singleton<QrCodeClient>]
[Singleton<JsSdkClient>]
[Singleton<LoginClient>]
internal sealed partial class WeChatModule(WeChatOptions options)
{
    [Singleton]
    public WeChatOptions Options() => options;
}
