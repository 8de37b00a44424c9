namespace Mortise.Client;

/// <summary>The kinds of error that callers, and the kit, treat differently.</summary>
public enum ApiErrorKind
{
    /// <summary>The API turned the call down. Sending it again would not help.</summary>
    Rejected,

    /// <summary>The token is invalid or expired. The kit gets a new one and replays the call.</summary>
    TokenRefused,

    /// <summary>The server is busy or broken for now. The kit retries the call if it is idempotent.</summary>
    Busy,

    /// <summary>A quota is used up. The call is not retried.</summary>
    QuotaSpent,

    /// <summary>The credentials or the account's set-up are wrong.</summary>
    Configuration,

    /// <summary>The reply is empty, too large, or not what the call expects. The call may have taken effect.</summary>
    UnreadableReply,
}
