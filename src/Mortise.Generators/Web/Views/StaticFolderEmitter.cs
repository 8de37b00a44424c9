using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Views;

internal static class StaticFolderEmitter
{
    public static IEnumerable<Contribution> Contributions(EquatableArray<StaticFolder> folders, SiteTypes site) =>
        folders.Select((folder, index) => new Contribution(
            folder.Namespace,
            folder.Path,
            Place: null,
            site.StaticFolder,
            $"global::Mortise.Generated.{site.Holder}.Folder{index}",
            Foundations: EquatableArray.Of(site.SiteModule)));

    public static string Emit(EquatableArray<StaticFolder> folders, SiteTypes site)
    {
        var code = new CodeWriter().Line("namespace Mortise.Generated;").Line().Line(CodeWriter.Hidden);
        using (code.Block($"internal static class {site.Holder}"))
        {
            for (var i = 0; i < folders.Count; i++)
            {
                code.Line($"{(i == 0 ? "" : "\n")}public static {site.StaticFolder.Code} Folder{i}(global::System.Type? module) =>")
                    .Line($"    new(typeof({site.Holder}).Assembly, {CodeWriter.Quote(folders[i].Path)});");
            }
        }

        return code.ToString();
    }
}
