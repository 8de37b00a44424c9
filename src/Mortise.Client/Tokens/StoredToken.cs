namespace Mortise.Client;

/// <summary>A token as an <see cref="ITokenStore"/> keeps it. A store must give back exactly what it was given.</summary>
/// <param name="Value">The secret itself.</param>
/// <param name="RefreshAt">When to get the next one.</param>
/// <param name="ExpiresAt">When it stops working.</param>
public sealed record StoredToken(string Value, DateTimeOffset RefreshAt, DateTimeOffset ExpiresAt)
{
    /// <summary>The expiry, without the value.</summary>
    public override string ToString() => $"A token that expires at {ExpiresAt:O}";

    internal static StoredToken From(AccessToken token, DateTimeOffset issuedAt, TimeSpan margin)
    {
        var lifetime = Least(token.Lifetime, DateTimeOffset.MaxValue - issuedAt);
        var expiresAt = issuedAt.ToUniversalTime() + lifetime;

        // A token that lasts less than the margin would otherwise be stale on arrival, and be fetched again for every call.
        return new(token.Value, expiresAt - Least(margin, lifetime / 2), expiresAt);
    }

    private static TimeSpan Least(TimeSpan one, TimeSpan other) => one < other ? one : other;
}
