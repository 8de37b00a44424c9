namespace Mortise.Web;

/// <summary>A member of an input that the client may leave out, as in a PATCH. <c>Optional&lt;string?&gt;</c> tells absent from null.</summary>
/// <typeparam name="T">The value's type. Null is accepted only if it is nullable.</typeparam>
public readonly record struct Optional<T>
{
    /// <summary>A value that was sent.</summary>
    /// <param name="value">What was sent.</param>
    public Optional(T value) => (Value, IsSet) = (value, true);

    /// <summary>Whether the client sent the member, even as null.</summary>
    public bool IsSet { get; }

    /// <summary>What was sent, or the type's default if nothing was.</summary>
    public T? Value { get; }

    /// <summary>A value that was sent.</summary>
    /// <param name="value">What was sent.</param>
    public static implicit operator Optional<T>(T value) => new(value);

    /// <summary>What was sent, or else <paramref name="current"/>.</summary>
    /// <param name="current">The value to keep when the member is absent.</param>
    public T Or(T current) => IsSet ? Value! : current;
}
