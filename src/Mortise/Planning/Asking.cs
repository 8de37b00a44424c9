namespace Mortise;

[Flags]
internal enum Asking
{
    /// <summary>As Microsoft's container does: what is registered, and <c>IEnumerable&lt;T&gt;</c>.</summary>
    Strictly = 0,

    /// <summary>Also <c>Lazy&lt;T&gt;</c>, <c>Func&lt;T&gt;</c>, arrays, dictionaries and concrete classes.</summary>
    Guessing = 1,

    /// <summary>On behalf of another service, for which a parent comes before the container itself.</summary>
    AsDependency = 2,

    /// <summary>For an optional dependency, which takes its default rather than a class that no module provides.</summary>
    Optionally = 4,
}
