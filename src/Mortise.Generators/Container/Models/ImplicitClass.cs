namespace Mortise.Generators.Container.Models;

/// <summary>A concrete class that is built as a transient if no module provides it.</summary>
/// <param name="Assembly">Where it is declared. It counts only if that is the app's or a loaded module's assembly.</param>
/// <param name="Call">Null when the class can't be built.</param>
/// <param name="Obstacle">Why it can't, as the end of a sentence.</param>
internal sealed record ImplicitClass(TypeRef Type, string Assembly, Call? Call, string? Obstacle = null);
