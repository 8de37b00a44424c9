using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;

namespace Mortise.Generators.Web.Views;

/// <summary>The types of Mortise.Web that a static folder's contribution names.</summary>
/// <param name="Holder">The generated class, named after the assembly so that it can't clash with that of a friend assembly.</param>
internal sealed record SiteTypes(TypeRef StaticFolder, ModuleUse SiteModule, string Holder)
{
    public static SiteTypes? Read(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Mortise.CompilerServices.StaticFolder") is { } folder
        && compilation.GetTypeByMetadataName("Mortise.Web.SiteModule") is { } module
            ? new(TypeReader.Read(folder), ModuleUseReader.Read(module, place: null), SiteProject.Identifier(compilation.AssemblyName ?? "") + "StaticFolders")
            : null;
}
