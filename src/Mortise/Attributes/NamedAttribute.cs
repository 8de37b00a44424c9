namespace Mortise;

/// <summary>
/// Names the service that a method provides or extends, or that a parameter or member takes. A name is a Microsoft
/// service key. A missing name never falls back to the unnamed service.
/// </summary>
/// <param name="name">Usually a string; any constant will do.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class NamedAttribute(object name) : FromKeyedServicesAttribute(name);
