namespace Mortise;

/// <summary>A module's open generic service. Each closed form is built by a generated generic class, its template.</summary>
internal sealed class OpenDefinition(
    ServiceId service,
    ServiceLifetime lifetime,
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type implementation,
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type template)
    : Definition(service, lifetime)
{
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    public Type Implementation { get; } = implementation;

    /// <summary>Whether the class's type parameters are the service's, in order, which is all that other containers understand.</summary>
    public bool IsOneToOne => template.BaseType!.GetGenericArguments()[0].GetGenericArguments().SequenceEqual(template.GetGenericArguments());

    internal override string Method => Names.Of(Implementation);

    internal override Node Plan(Planner planner, ServiceId service) => throw new ResolutionException($"{service} is an open generic. Ask for a closed form of it.");

    internal override Definition? Close(Type service, Registry registry) => registry.CloseTemplate(template, service, Module);
}
