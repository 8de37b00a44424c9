using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>A WeChat Official Account. Each feature client is built on first use.</summary>
/// <param name="options">The account's settings.</param>
/// <param name="modules">Modules that override or extend any part.</param>
public sealed class OfficialAccount(WeChatOptions options, params IModule[] modules)
    : ApiApplication(options, [new WeChatModule(options), .. modules])
{
    /// <summary>The account's menu.</summary>
    public MenuClient Menu => Get<MenuClient>();

    /// <summary>The account's followers.</summary>
    public UserClient Users => Get<UserClient>();

    /// <summary>Template messages.</summary>
    public TemplateClient Templates => Get<TemplateClient>();

    /// <summary>Temporary media.</summary>
    public MediaClient Media => Get<MediaClient>();

    /// <summary>QR codes that carry a scene.</summary>
    public QrCodeClient QrCodes => Get<QrCodeClient>();

    /// <summary>Signatures for pages that use the JS-SDK.</summary>
    public JsSdkClient JsSdk => Get<JsSdkClient>();

    /// <summary>
    /// Makes WeChat replace the stable token now, as after a leak. Nothing else ever forces a refresh: WeChat allows 20 a day,
    /// 30 seconds apart. Other processes get the new token when their old one is refused.
    /// </summary>
    /// <exception cref="InvalidOperationException"><see cref="WeChatOptions.UseStableToken"/> is false.</exception>
    public async Task ForceNewTokenAsync(CancellationToken cancellationToken = default)
    {
        if (!Get<WeChatOptions>().UseStableToken)
        {
            throw new InvalidOperationException("Only a stable token can be forced. To replace the other kind, call Tokens.Invalidate.");
        }

        var old = await Tokens.GetAsync(cancellationToken).ConfigureAwait(false);
        await Get<TokenCalls>().ForceAsync(cancellationToken).ConfigureAwait(false);
        Tokens.Invalidate(old);

        // Fetching now also replaces the old token in a shared store.
        await Tokens.GetAsync(cancellationToken).ConfigureAwait(false);
    }
}
