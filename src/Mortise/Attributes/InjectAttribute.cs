namespace Mortise;

/// <summary>
/// Marks a property or field for <see cref="Scope.Inject"/> to fill. A nullable one is left alone when there is no such
/// service. In a class that the container builds, use <c>required</c> instead.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class InjectAttribute : Attribute;
