using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

/// <summary>Finds clashing names, and what works in MVC but would fail here, obscurely or only at run time.</summary>
internal static class ViewChecks
{
    private static readonly DiagnosticDescriptor SameName = Finding.Describe(
        "MOR0301", "A view's name is taken", "{0} would be named {1}, which {2} needs. Rename one of them.");

    private static readonly DiagnosticDescriptor RazorPage = Finding.Describe(
        "MOR0302",
        "A view uses @page",
        "{0} uses @page, but a view has no route. Remove it and return the view from an action, or set EnableMortiseViews to false to use Razor Pages.");

    private static readonly DiagnosticDescriptor MvcHelper = Finding.Describe(
        "MOR0303", "A view uses a helper of MVC", "{0} uses MVC's {1} helper, which is null in a Mortise view. {2}.");

    private static readonly DiagnosticDescriptor Section = Finding.Describe(
        "MOR0304", "A view uses @section", "{0} uses @section, which only MVC renders. Move its content to a partial, and call Page.AddToHead or Page.AddToFoot.");

    public static IEnumerable<Finding> Check(EquatableArray<ViewPlan> views)
    {
        foreach (var view in views)
        {
            if (RivalOf(view, views) is { } rival)
            {
                yield return Finding.Of(SameName, view.File.Start, view.File.Path.TrimStart('/'), view.Name, rival.File.Path.TrimStart('/'));
            }

            if (view.File.Page is { } page)
            {
                yield return Finding.Of(RazorPage, page.Place, view.File.Name);
            }

            if (view.File.Section is { } section)
            {
                yield return Finding.Of(Section, section.Place, view.File.Name);
            }

            foreach (var helper in view.File.MvcHelpers)
            {
                yield return Finding.Of(MvcHelper, helper.Place, view.File.Name, helper.Text, Advice(helper.Text));
            }
        }
    }

    /// <summary>The views that can be given a <c>Create</c>.</summary>
    public static IEnumerable<ViewPlan> Sound(EquatableArray<ViewPlan> views) => views.Where(view => view.File.Page is null && RivalOf(view, views) is null);

    /// <summary>An earlier view of the same name, or one in a folder of that name. Generated files' names ignore case.</summary>
    private static ViewPlan? RivalOf(ViewPlan view, EquatableArray<ViewPlan> views)
    {
        var asFolder = view.Name + ".";
        return views.TakeWhile(other => !ReferenceEquals(other, view)).FirstOrDefault(other => other.Name.Equals(view.Name, StringComparison.OrdinalIgnoreCase))
            ?? views.FirstOrDefault(other => other.Name.StartsWith(asFolder, StringComparison.Ordinal));
    }

    private static string Advice(string helper) => helper switch
    {
        "Html" => "Use Form for fields and the antiforgery token, RenderPartialAsync for a partial, and WriteHtml for HTML that you trust",
        "Url" => "Use Links for an action and Asset for a static file",
        "Json" => "Serialize the value in the action, and put the text in a data attribute",
        _ => "Use RenderPartialAsync with a view that takes its services by @inject",
    };
}
