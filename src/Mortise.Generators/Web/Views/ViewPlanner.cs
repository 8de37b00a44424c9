using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

/// <summary>Works out each view's class and model by the rules that Razor follows.</summary>
internal static class ViewPlanner
{
    public static EquatableArray<ViewPlan> Plan(IReadOnlyList<ViewFile> files, SiteProject project)
    {
        var imports = files.Where(file => file.IsImports).OrderByDescending(file => file.Path.Length).ToList();
        return files
            .Where(file => !file.IsImports && !file.Name.Equals("_ViewStart.cshtml", StringComparison.OrdinalIgnoreCase))
            .OrderBy(file => file.Path, StringComparer.Ordinal)
            .Select(view => Plan(view, [view, .. imports.Where(file => view.Path.StartsWith(file.Folder, StringComparison.Ordinal))], project))
            .ToEquatableArray();
    }

    /// <param name="view">The view.</param>
    /// <param name="nearestFirst">The view, and then the imports of the folders around it.</param>
    /// <param name="project">Its project.</param>
    private static ViewPlan Plan(ViewFile view, List<ViewFile> nearestFirst, SiteProject project)
    {
        ViewMark? Nearest(Func<ViewFile, ViewMark?> directive) => nearestFirst.Select(directive).FirstOrDefault(mark => mark is not null);

        var inherits = Nearest(file => file.Inherits);
        var baseName = inherits is null ? null : LastPart(SyntaxFactory.ParseTypeName(inherits.Text));
        var argument = (baseName as GenericNameSyntax)?.TypeArgumentList.Arguments.FirstOrDefault()?.ToString();
        var model = argument is null ? null : argument == "TModel" ? Nearest(file => file.Model) : inherits! with { Text = argument };

        var stem = view.Path.Substring(1, view.Path.Length - "/.cshtml".Length);
        return new(
            view,
            NameOf(stem, project),
            RazorNamespace(view, Nearest(file => file.Namespace)),
            SiteProject.Identifier(stem),

            // The build gives every view "@model object" by default, which stands for none.
            model is { Text: "object" } && model != view.Model ? null : model,
            HasModelProperty: argument is not null || baseName?.Identifier.Text is not (null or "RazorSlice" or "RazorLayoutSlice"),
            nearestFirst.SelectMany(file => file.Usings).GroupBy(mark => mark.Text).Select(same => same.First()).ToEquatableArray());
    }

    private static SimpleNameSyntax? LastPart(TypeSyntax type) => type switch
    {
        QualifiedNameSyntax qualified => qualified.Right,
        AliasQualifiedNameSyntax aliased => aliased.Name,
        _ => type as SimpleNameSyntax,
    };

    /// <summary>A view outside any Views folder is named as if it were in one, so that it can't clash with a class beside it.</summary>
    private static string NameOf(string stem, SiteProject project)
    {
        var parts = stem.Split('/').ToList();
        if (!parts.Take(parts.Count - 1).Contains("Views"))
        {
            parts.Insert(parts.Count - 1, "Views");
        }

        return Dotted(project.RootNamespace.Split('.').Concat(parts));
    }

    /// <summary>Razor adds the folders between an imports file and the view, going by where the two really are.</summary>
    private static string RazorNamespace(ViewFile view, ViewMark? directive)
    {
        if (directive is null)
        {
            return "AspNetCoreGeneratedDocument";
        }

        var (from, to) = (FolderOf(directive.Place.Path), FolderOf(view.Start.Path));
        var between = to.StartsWith(from, StringComparison.OrdinalIgnoreCase) ? Dotted(to.Substring(from.Length).Split('/')) : "";
        return between.Length == 0 ? directive.Text : $"{directive.Text}.{between}";
    }

    private static string FolderOf(string path) => path.Substring(0, path.LastIndexOfAny(['/', '\\']) + 1).Replace('\\', '/');

    private static string Dotted(IEnumerable<string> parts) =>
        string.Join(".", parts.Where(part => part.Length > 0).Select(part => CodeWriter.Identifier(SiteProject.Identifier(part))));
}
