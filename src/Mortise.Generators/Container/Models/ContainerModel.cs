using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>A class marked <c>[Container]</c>.</summary>
/// <param name="Declaration">Null when it is at fault, and no code can be generated.</param>
/// <param name="IsIncomplete">It lists a type that doesn't exist, so what is provided isn't fully known.</param>
internal sealed record ContainerModel(
    TypeRef Type,
    string Assembly,
    SourcePlace? Place,
    TypeDeclaration? Declaration,
    EquatableArray<ModuleUse> Modules,
    EquatableArray<ServiceRef> Imports,
    bool IsIncomplete,
    EquatableArray<Finding> Findings);

/// <summary>
/// What a call of <c>Get</c> or <c>Create</c> will ask for. It isn't checked, since any container may be meant, but
/// the code for it is compiled.
/// </summary>
internal sealed record Request(EquatableArray<Need> Needs, EquatableArray<ClassRef> Reaches);

/// <summary>All that the emitter needs to know of a container.</summary>
/// <param name="Modules">C# that describes each module, in load order.</param>
/// <param name="App">What belongs to no module, if there is any. It is described last.</param>
/// <param name="Index">The lines of the index of types.</param>
/// <param name="Templates">C# that creates each closed template.</param>
internal sealed record ContainerLayout(
    TypeRef Type,
    string Assembly,
    TypeDeclaration Declaration,
    EquatableArray<ModuleParameter> Parameters,
    EquatableArray<string> Modules,
    ModuleModel? App,
    EquatableArray<string> Index,
    EquatableArray<string> Templates);

internal sealed record ModuleParameter(TypeRef Type, string Name, bool IsOptional, bool IsBroken);
