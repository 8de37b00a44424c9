namespace Mortise.Client;

/// <summary>What an <see cref="ApiProtocol"/> found wrong in a reply.</summary>
/// <param name="Kind">What the kit should do about it.</param>
/// <param name="Code">The API's own code, if it gave one.</param>
/// <param name="Message">The API's own message.</param>
public sealed record ApiError(ApiErrorKind Kind, string? Code, string Message)
{
    /// <summary>The kind and the code. The message is left out, because a server may repeat a secret in it.</summary>
    public override string ToString() => $"{Kind} {Code}".TrimEnd();
}
