namespace Mortise;

/// <summary>
/// Which service is meant: a type and, if it has one, a name. Among a definition's arguments it is a reference,
/// which stands for that service.
/// </summary>
/// <param name="Type">The type that consumers ask for.</param>
/// <param name="Name">A Microsoft service key, or null for the unnamed service.</param>
/// <remarks>It is a class so that collections of it share the platform's compiled code. As a struct, it adds about 250 KB to a native binary.</remarks>
public sealed record ServiceId(Type Type, object? Name = null)
{
    /// <summary>The id of the service <typeparamref name="T"/> with this name. <c>int?</c> is the service <c>int</c>, as <c>string?</c> is <c>string</c>.</summary>
    public static ServiceId Of<T>(object? name = null) => new(Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T), name);

    /// <summary>The id as messages write it: <c>IStore&lt;Book&gt;</c>, or <c>string "mail/from"</c>.</summary>
    public override string ToString() => Name is null ? Names.Of(Type) : $"{Names.Of(Type)} {Names.OfKey(Name)}";
}
