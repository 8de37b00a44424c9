using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Models;

/// <summary>A class marked <c>[Entity]</c>.</summary>
/// <param name="Columns">One for each of the row's fields, in the same order.</param>
/// <param name="Row">Null when the entity has a mistake. Its members are written all the same, so that code which uses them adds no errors.</param>
/// <param name="Inherited">The generated members' names that a base class has too.</param>
/// <param name="Declared">The generated members' names that the class declares itself.</param>
internal sealed record EntityModel(
    TypeDeclaration Declaration,
    string Type,
    string Table,
    string? Schema,
    EquatableArray<ColumnModel> Columns,
    RowModel? Row,
    EquatableArray<string> Inherited,
    EquatableArray<string> Declared);

/// <param name="Traits">The names of its <c>ColumnTraits</c>.</param>
/// <param name="InitOnlyIn">For a member that Mortise sets although it is init-only, the class that declares it.</param>
internal sealed record ColumnModel(string Member, string Name, string Type, EquatableArray<string> Traits, string? InitOnlyIn = null)
{
    public bool IsGenerated => Traits.Contains("Identity") || Traits.Contains("Computed");

    public bool IsSetOnSave => IsGenerated || Traits.Contains("Version");
}
