using System.ComponentModel;
using System.Reflection;

namespace Mortise.CompilerServices;

/// <summary>A <c>wwwroot</c> folder that the build embedded in an assembly.</summary>
/// <param name="assembly">Where its files are.</param>
/// <param name="folder">Its path in the project, ending in a slash.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StaticFolder(Assembly assembly, string folder)
{
    // Mortise.Web.targets names the resources.
    private readonly string _prefix = "Mortise.Static/" + folder;

    internal IEnumerable<(string Path, Func<Stream> Open)> Files =>
        from name in assembly.GetManifestResourceNames()
        where name.StartsWith(_prefix, StringComparison.Ordinal)
        select (name[_prefix.Length..], (Func<Stream>)(() => assembly.GetManifestResourceStream(name)!));
}
