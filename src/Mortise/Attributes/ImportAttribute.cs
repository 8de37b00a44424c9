namespace Mortise;

/// <summary>
/// On a module or a container: the host or the parent supplies this service. The compiler takes that on trust,
/// and it is checked at start.
/// </summary>
/// <typeparam name="TService">The service.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ImportAttribute<TService> : Attribute
{
    /// <summary>The service's name. The default is none.</summary>
    public object? Name { get; set; }
}
