namespace Mortise;

/// <summary>
/// Marks a module's method that runs once at start, in load order, in a scope of its own. It returns <c>void</c>,
/// <c>Task</c> or <c>ValueTask</c>, and takes services and a <c>CancellationToken</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RunAttribute : Attribute;
