namespace Mortise;

/// <summary>
/// Marks a partial class as a module. Its constructor's arguments come from the instance that is passed or, in a host,
/// from the configuration section named after it. The module is itself a singleton service.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ModuleAttribute : Attribute;
