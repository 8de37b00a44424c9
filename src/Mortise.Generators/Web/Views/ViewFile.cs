using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

/// <summary>A piece of a .cshtml file, and where it stands.</summary>
internal sealed record ViewMark(SourcePlace Place, string Text);

/// <summary>The directives of a .cshtml file, and what else the checks need of it.</summary>
/// <param name="Path">Where Razor takes it to be: from the project's folder, starting with a slash.</param>
internal sealed record ViewFile(
    string Path,
    SourcePlace Start,
    ViewMark? Namespace,
    ViewMark? Inherits,
    ViewMark? Model,
    ViewMark? Page,
    ViewMark? Section,
    EquatableArray<ViewMark> Usings,
    EquatableArray<ViewMark> MvcHelpers)
{
    public string Name => Path.Substring(Folder.Length);

    public string Folder => Path.Substring(0, Path.LastIndexOf('/') + 1);

    public bool IsImports => Name.Equals("_ViewImports.cshtml", StringComparison.OrdinalIgnoreCase);
}

/// <summary>A view with its imports applied.</summary>
/// <param name="Name">The full name of the class with its <c>Create</c>: <c>Shop.Catalog.Views.Books.Index</c>.</param>
/// <param name="RazorNamespace">Where Razor puts the view's own class, and so where the model's name is looked up.</param>
/// <param name="Model">Null for a view that takes none.</param>
/// <param name="HasModelProperty">Whether its base has a <c>Model</c>, which must be set even when it takes none.</param>
internal sealed record ViewPlan(
    ViewFile File, string Name, string RazorNamespace, string RazorClass, ViewMark? Model, bool HasModelProperty, EquatableArray<ViewMark> Usings);
