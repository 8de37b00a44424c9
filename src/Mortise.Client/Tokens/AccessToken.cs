using System.Globalization;

namespace Mortise.Client;

/// <summary>A token and how long it lasts from now.</summary>
public sealed class AccessToken
{
    /// <summary>Makes a token.</summary>
    /// <exception cref="ArgumentException">The value is blank or has a control character, or the lifetime isn't positive.</exception>
    public AccessToken(string value, TimeSpan lifetime)
    {
        if (!IsUsable(value))
        {
            throw new ArgumentException("A token can't be blank or hold a control character, such as a line break.", nameof(value));
        }

        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(lifetime, TimeSpan.Zero);
        Value = value;
        Lifetime = lifetime;
    }

    /// <summary>The secret itself.</summary>
    public string Value { get; }

    /// <summary>How long the token lasts. <see cref="TimeSpan.MaxValue"/> means for good.</summary>
    public TimeSpan Lifetime { get; }

    /// <summary>Reads a token from a reply that gives its lifetime in seconds as <c>expires_in</c>, a number or a string.</summary>
    /// <param name="reply">A token call's reply.</param>
    /// <param name="field">The field that holds the token.</param>
    /// <param name="defaultLifetime">The lifetime to assume if the reply gives none. Without it, the reply must give one.</param>
    /// <exception cref="ApiException">The reply has no usable token or lifetime.</exception>
    public static AccessToken From(ApiReply reply, string field = "access_token", TimeSpan? defaultLifetime = null)
    {
        var value = reply.Field(field);
        var lifetime = reply.Field("expires_in") is { } seconds ? ParseSeconds(seconds) : defaultLifetime;
        return IsUsable(value)
            ? new AccessToken(value!, lifetime ?? throw reply.Unreadable("The reply has no positive expires_in."))
            : throw reply.Unreadable($"The reply has no usable {field}.");
    }

    /// <summary>The lifetime, without the value.</summary>
    public override string ToString() => $"A token that lasts {Lifetime:c}";

    private static bool IsUsable(string? value) => !string.IsNullOrWhiteSpace(value) && !value.Any(char.IsControl);

    private static TimeSpan? ParseSeconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds >= 0.001
            ? TimeSpan.FromSeconds(Math.Min(seconds, int.MaxValue))
            : null;
}
