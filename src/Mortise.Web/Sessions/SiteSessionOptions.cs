namespace Mortise.Web;

/// <summary>How sessions behave. Read from the configuration section <c>Site:Session</c>, or set with <c>Configure&lt;SiteSessionOptions&gt;</c>.</summary>
public sealed class SiteSessionOptions
{
    /// <summary>The cookie's name. The default is <c>mortise.session</c>.</summary>
    public string CookieName { get; set; } = "mortise.session";

    /// <summary>How long a session lives after its last use. The default is 2 hours.</summary>
    public TimeSpan IdleTimeout { get; set; } = TimeSpan.FromHours(2);

    /// <summary>How long a session lives after it began or its id was renewed, however much it is used. The default is 7 days.</summary>
    public TimeSpan AbsoluteTimeout { get; set; } = TimeSpan.FromDays(7);

    /// <summary>How long to wait for the store before answering 503. The default is 3 seconds.</summary>
    public TimeSpan StoreTimeout { get; set; } = TimeSpan.FromSeconds(3);

    /// <summary>The most that the in-memory store holds, in bytes; past it, the sessions idle longest are dropped. The default is 64 MiB.</summary>
    public long MemoryLimit { get; set; } = 64 * 1024 * 1024;

    /// <summary>
    /// Whether cookie authentication keeps its tickets in the session, so that signing in renews the id and signing out ends
    /// both on the server. The default is true.
    /// </summary>
    public bool HoldsSignIn { get; set; } = true;
}
