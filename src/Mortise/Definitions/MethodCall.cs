namespace Mortise;

/// <summary>A call of a public method, by its name.</summary>
/// <param name="method">The method's name.</param>
/// <param name="arguments">Values, <see cref="ServiceId"/> references and <see cref="Argument"/>s. The other parameters get services.</param>
public sealed class MethodCall(string method, params object?[] arguments)
{
    /// <summary>The method's name.</summary>
    public string Method { get; } = method;

    /// <summary>The arguments that were given.</summary>
    public IReadOnlyList<object?> Arguments { get; } = [.. arguments ?? [null]];
}
