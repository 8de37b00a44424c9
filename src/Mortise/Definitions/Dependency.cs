namespace Mortise;

/// <summary>A service that a definition takes.</summary>
/// <param name="Type">The type that is asked for.</param>
/// <param name="Name">Its name, or null for the unnamed service.</param>
/// <param name="IsOptional">Whether the definition does without when nothing provides it.</param>
public sealed record Dependency(Type Type, object? Name = null, bool IsOptional = false)
{
    internal ServiceId Id => new(Type, Name);

    /// <summary>The service as messages write it.</summary>
    public override string ToString() => IsOptional ? $"{Id} (optional)" : Id.ToString();

    internal static Dependency On(ServiceId id) => new(id.Type, id.Name);
}
