namespace Mortise;

/// <summary>
/// Marks a module's method that wraps or adjusts a service, whichever module provides it. The first parameter is the
/// service so far, and the others are dependencies. A generic method extends each closed form that fits its constraints.
/// If the first parameter is nullable and nothing provides the service, it gets null and the result is a singleton.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ExtendAttribute : Attribute;
