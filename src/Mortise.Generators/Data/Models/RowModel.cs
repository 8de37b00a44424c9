using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Models;

/// <summary>How to make a type from a row.</summary>
/// <param name="Type">The type as C#.</param>
/// <param name="Fields">The values that it takes from the row, nested ones included.</param>
internal sealed record RowModel(string Type, EquatableArray<Field> Fields, Making Root);

/// <summary>A member that one column fills.</summary>
/// <param name="Member">Its path from the row's type, such as <c>Author.Name</c>.</param>
/// <param name="Column">Null when it is filled by position.</param>
/// <param name="Default">The C# value to use when the result lacks the column; null when the column is needed.</param>
internal sealed record Field(string Member, string? Column, ValueKind Kind, string? Default = null);

/// <summary>An expression that is made from some of a row's fields.</summary>
internal abstract record Making;

internal sealed record FieldValue(int Index) : Making;

/// <summary>A constructor call with an object initializer.</summary>
/// <param name="Start">What stands before the arguments: <c>new global::Shop.Book</c>, or nothing for a tuple.</param>
/// <param name="NullWhenAllNull">For a nullable nested object, its fields: an outer join that found no row makes it null.</param>
internal sealed record Construction(
    string Start, EquatableArray<Making> Arguments, EquatableArray<Assignment> Members = default, EquatableArray<int> NullWhenAllNull = default)
    : Making;

internal sealed record Assignment(string Member, Making Value);

/// <summary>What came of reading one thing: a model, or the mistake that stands in its way, or neither when the compiler has reported it.</summary>
internal sealed record Outcome<T>(T? Model, Finding? Finding = null)
    where T : class;
