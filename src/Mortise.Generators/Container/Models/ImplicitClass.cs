using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>
/// A concrete class that something needs. Each is read and emitted once for the whole assembly, however many modules
/// need it, which keeps the generator's work in proportion to the code.
/// </summary>
/// <param name="Reference">Finds its symbol again.</param>
internal sealed record ClassRef(TypeRef Type, string Reference, bool CanBeNamed)
{
    /// <summary>The generated method that describes it.</summary>
    public string Method =>
        string.Concat(Type.Display.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_')) + "_" + CodeWriter.Hash(Type.Id);
}

/// <summary>A concrete class that is built as a transient if no module provides it.</summary>
/// <param name="Assembly">Where it is declared. It counts only if that is the app's or a loaded module's assembly.</param>
/// <param name="Call">Null when the class can't be built.</param>
/// <param name="Obstacle">Why it can't, as the end of a sentence. With no call either, the compiler has reported why.</param>
/// <param name="Reaches">The concrete classes that it needs in turn.</param>
internal sealed record ImplicitClass(ClassRef Class, string Assembly, Call? Call, string? Obstacle = null, EquatableArray<ClassRef> Reaches = default);
