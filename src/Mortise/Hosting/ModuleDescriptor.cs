namespace Mortise;

/// <summary>
/// A registration that Mortise put into a service collection. To any other container it is an ordinary one. Mortise's
/// own reads what it stands for instead.
/// </summary>
internal sealed class ModuleDescriptor : ServiceDescriptor
{
    public ModuleDescriptor(ServiceId service, object instance)
        : base(service.Type, service.Name, instance)
    {
    }

    public ModuleDescriptor(ServiceId service, [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type implementation, ServiceLifetime lifetime)
        : base(service.Type, service.Name, implementation, lifetime)
    {
    }

    public ModuleDescriptor(ServiceId service, Func<IServiceProvider, object?, object> factory, ServiceLifetime lifetime)
        : base(service.Type, service.Name, factory, lifetime)
    {
    }

    /// <summary>The module's definition that it stands for, if it does.</summary>
    public Definition? Definition { get; init; }

    /// <summary>The registration that it replaced in order to extend it, if it did. With neither, it only serves other containers.</summary>
    public ServiceDescriptor? Original { get; init; }
}
