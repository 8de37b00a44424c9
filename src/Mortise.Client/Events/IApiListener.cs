namespace Mortise.Client;

/// <summary>
/// Hears an application's events. Every listener that its modules provide is called, in load order, perhaps on several
/// threads at once. What a listener throws is logged, and fails no call.
/// </summary>
public interface IApiListener
{
    /// <summary>The application's modules are loaded. Raised once, while it is created.</summary>
    void OnInitialized(ApiApplication application)
    {
    }

    /// <summary>This application fetched a token from <paramref name="source"/>. A token found in the store raises nothing.</summary>
    void OnTokenRefreshed(ITokenSource source, AccessToken token)
    {
    }

    /// <summary>A reply arrived, for any attempt, token calls included. <paramref name="error"/> is null for a success.</summary>
    void OnResponseReceived(ApiReply reply, ApiError? error)
    {
    }
}
