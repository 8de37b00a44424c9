using Microsoft.CodeAnalysis.Diagnostics;

namespace Mortise.Generators.Web.Views;

/// <summary>A <c>wwwroot</c> folder.</summary>
/// <param name="Path">From the project's folder, ending in a slash.</param>
/// <param name="Namespace">That which a class beside the folder would have, and so the folder's way to its module.</param>
internal sealed record StaticFolder(string Path, string Namespace);

/// <summary>What the build says about a project's views and static files. Both are off unless Mortise.Web's build files are imported.</summary>
internal sealed record SiteProject(string Folder, string RootNamespace, bool HasViews, bool HasStaticFiles)
{
    private const string WebRoot = "/wwwroot/";

    public static SiteProject Read(AnalyzerConfigOptions options)
    {
        string Property(string name) => options.TryGetValue("build_property." + name, out var value) ? value : "";
        bool IsOn(string name) => Property(name).Equals("true", StringComparison.OrdinalIgnoreCase);
        return new(Property("ProjectDir").Replace('\\', '/').TrimEnd('/'), Property("RootNamespace"), IsOn("EnableMortiseViews"), IsOn("EnableMortiseStaticFiles"));
    }

    /// <summary>A file's path from the project's folder, starting with a slash; null for a file elsewhere.</summary>
    public string? Relative(string file) =>
        file.Replace('\\', '/') is var path && path.StartsWith(Folder + "/", StringComparison.OrdinalIgnoreCase) ? path.Substring(Folder.Length) : null;

    public StaticFolder? StaticFolderOf(string file)
    {
        if (!HasStaticFiles || Relative(file) is not { } path || path.IndexOf(WebRoot, StringComparison.OrdinalIgnoreCase) is not (>= 0 and var at))
        {
            return null;
        }

        var parts = (RootNamespace + path.Substring(0, at)).Split(['.', '/'], StringSplitOptions.RemoveEmptyEntries);
        return new(path.Substring(1, at + WebRoot.Length - 1), string.Join(".", parts.Select(Identifier)));
    }

    /// <summary>A name as the SDK's templates turn it into part of a namespace: <c>My-Shop</c> is <c>My_Shop</c>.</summary>
    public static string Identifier(string name) =>
        (name.Length == 0 || char.IsDigit(name[0]) ? "_" : "") + string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
}
