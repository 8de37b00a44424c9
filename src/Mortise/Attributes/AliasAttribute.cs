namespace Mortise;

/// <summary>Offers a service under a second type or name. Both give the same instance.</summary>
/// <typeparam name="TAlias">The second type.</typeparam>
/// <typeparam name="TTarget">The service that it stands for.</typeparam>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class AliasAttribute<TAlias, TTarget> : Attribute
    where TTarget : TAlias
{
    /// <summary>The alias's name. The default is none.</summary>
    public object? Name { get; set; }

    /// <summary>The target's name. The default is none.</summary>
    public object? TargetName { get; set; }
}
