using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads a mention of a module. Of a module in another assembly, only manifests are read.</summary>
internal static class ModuleUseReader
{
    public static ModuleUse Read(INamedTypeSymbol module, SourcePlace? place)
    {
        var manifests = new List<string>();
        Gather(module, manifests);
        return new(TypeReader.Read(module), place, manifests.ToEquatableArray());
    }

    private static void Gather(ITypeSymbol module, List<string> manifests)
    {
        if (module.Attribute("Mortise.CompilerServices", "ModuleManifestAttribute") is { ConstructorArguments.Length: 2 } attribute
            && attribute.ConstructorArguments[0].Value is string manifest
            && !manifests.Contains(manifest))
        {
            manifests.Add(manifest);
            if (module.ContainingAssembly.Attribute("Mortise.CompilerServices", "ClassesManifestAttribute")?.ConstructorArguments.FirstOrDefault().Value is string classes
                && !manifests.Contains(classes))
            {
                manifests.Add(classes);
            }

            foreach (var needed in attribute.ConstructorArguments[1].Values.Select(value => value.Value).OfType<ITypeSymbol>())
            {
                Gather(needed, manifests);
            }
        }
    }
}
