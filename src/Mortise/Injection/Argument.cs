namespace Mortise;

/// <summary>An argument for <see cref="Scope.Create{T}"/> or a definition that says which parameter it is for.</summary>
public sealed class Argument
{
    private Argument(string? name, int? position, object? value) => (Name, Position, Value) = (name, position, value);

    /// <summary>The name of the parameter or required member, or null if it is given by position.</summary>
    public string? Name { get; }

    /// <summary>The parameter's position from 0, or null if it is given by name.</summary>
    public int? Position { get; }

    /// <summary>A value, or a <see cref="ServiceId"/> that refers to a service.</summary>
    public object? Value { get; }

    /// <summary>An argument for the parameter, or else the required member, of this name.</summary>
    public static Argument Named(string name, object? value) => new(name ?? throw new ArgumentNullException(nameof(name)), null, value);

    /// <summary>An argument for the parameter at this position, counted from 0.</summary>
    public static Argument At(int position, object? value) => new(null, position, value);
}
