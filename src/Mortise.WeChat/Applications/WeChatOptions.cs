using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>One WeChat account's settings. <see cref="ApiOptions.BaseAddress"/> defaults to <c>https://api.weixin.qq.com/</c>.</summary>
public sealed class WeChatOptions : ApiOptions
{
    /// <summary>Makes settings for WeChat's own address.</summary>
    public WeChatOptions() => BaseAddress = new Uri("https://api.weixin.qq.com/");

    /// <summary>The account's app id.</summary>
    public required string AppId { get; init; }

    /// <summary>The account's app secret. It may be left out if tokens are set by hand or come from your own source.</summary>
    public string? Secret { get; init; }

    /// <summary>
    /// Whether tokens come from <c>stable_token</c>, which is the default. If false they come from <c>token</c>, where each
    /// fetch ends the previous token five minutes later, for every program that holds it.
    /// </summary>
    public bool UseStableToken { get; init; } = true;

    internal string RequiredSecret => string.IsNullOrWhiteSpace(Secret)
        ? throw new ApiException(ApiErrorKind.Configuration, $"This call needs {nameof(WeChatOptions)}.{nameof(Secret)}, which is not set.")
        : Secret;

    /// <inheritdoc/>
    protected override IEnumerable<string> FindFaults()
    {
        foreach (var fault in base.FindFaults())
        {
            yield return fault;
        }

        if (string.IsNullOrWhiteSpace(AppId))
        {
            yield return $"{nameof(AppId)} is missing.";
        }

        if (RefreshMargin >= TimeSpan.FromMinutes(5))
        {
            yield return $"{nameof(RefreshMargin)} must be under 5 minutes, because until then WeChat hands out the same token.";
        }
    }
}
