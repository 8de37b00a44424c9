using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A mention of a module, as in <c>[Container]</c> or <c>[Needs]</c>.</summary>
/// <param name="Manifests">For a module of another assembly, its manifest, those of all the modules that it needs, and those of their assemblies.</param>
internal sealed record ModuleUse(TypeRef Type, SourcePlace? Place = null, EquatableArray<string> Manifests = default);
