using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

internal static class ViewEmitter
{
    private static readonly string[] RazorUsings = ["System", "System.Collections.Generic", "System.Linq", "System.Threading.Tasks"];

    public static string Emit(ViewPlan view)
    {
        var factory = view.RazorClass + "Factory";
        var code = new CodeWriter().Line("#pragma warning disable CS0105, CS8981 // a using may repeat, and a file's name may be in lower case").Line();

        // The model is written as the view wrote it, so it is looked up in the view's namespace and under the view's usings.
        using (code.Block($"namespace {view.RazorNamespace}"))
        {
            Array.ForEach(view.Model is null ? [] : RazorUsings, space => code.Line($"using global::{space};"));
            foreach (var import in view.Model is null ? [] : view.Usings.ToList())
            {
                AtMark(code, import, $"using {import.Text};");
            }

            code.Line((view.Model is null ? "" : "\n") + CodeWriter.Hidden);
            using (code.Block($"internal abstract class {factory}"))
            {
                EmitCreate(code, view);
            }
        }

        var dot = view.Name.LastIndexOf('.');
        using (code.Line().Block($"namespace {view.Name.Substring(0, dot)}"))
        {
            code.Line($"/// <summary>The view <c>{System.Security.SecurityElement.Escape(view.File.Path.TrimStart('/'))}</c>.</summary>")
                .Line($"internal abstract class {view.Name.Substring(dot + 1)} : global::{view.RazorNamespace}.{factory};");
        }

        return code.ToString();
    }

    private static void EmitCreate(CodeWriter code, ViewPlan view)
    {
        const string Create = "global::RazorSlices.RazorSliceFactory.Create";
        var type = $"global::{view.RazorNamespace}.{view.RazorClass}";
        code.Line("/// <summary>Makes the view, to be rendered once.</summary>");
        if (view.Model is { } model)
        {
            AtMark(code, model, $"public static global::RazorSlices.RazorSlice Create({model.Text} model) =>");
            code.Line($"    {Create}(model, static model => new {type} {{ Model = model }});");
        }
        else
        {
            code.Line("public static global::RazorSlices.RazorSlice Create() =>")
                .Line($"    {Create}(static () => new {type}{(view.HasModelProperty ? " { Model = default }" : "()")});");
        }
    }

    /// <summary>A mistake in text copied from the view is reported in the view.</summary>
    private static void AtMark(CodeWriter code, ViewMark mark, string line) =>
        code.Line($"#line {mark.Place.Lines.Start.Line + 1} \"{mark.Place.Path}\"").Line(line).Line("#line default");
}
