namespace Mortise.Generators.Data.Models;

/// <summary>The type of a value that one column holds.</summary>
/// <param name="Code">The type as C#, with <c>?</c> where it is nullable.</param>
/// <param name="Getter">The method of <c>Row</c> that reads it, such as <c>Get&lt;long&gt;</c>.</param>
internal sealed record ValueKind(string Code, string Getter, bool IsNullable);
