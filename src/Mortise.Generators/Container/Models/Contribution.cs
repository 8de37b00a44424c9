using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Models;

/// <summary>
/// Something that another generator adds to a module, such as a controller's routes. It joins the module in the
/// nearest enclosing namespace (each of them, if several share it), or else the assembly's containers.
/// </summary>
/// <param name="Name">What messages call it: <c>BookController</c>.</param>
/// <param name="Service">It is registered as a singleton of this type, so <c>IEnumerable</c> of it lists all in load order.</param>
/// <param name="Factory">A static method that makes that singleton from the owning module's <c>Type</c>, which is null for the app.</param>
/// <param name="Needs">What it takes from a scope later. The container checks these at build time.</param>
/// <param name="Implicit">From the <see cref="Reading.NeedReader"/> that read <paramref name="Needs"/>.</param>
/// <param name="Foundations">Modules that it can't work without. They are loaded ahead of all others, so any module can override them.</param>
internal sealed record Contribution(
    string Namespace,
    string Name,
    SourcePlace? Place,
    TypeRef Service,
    string Factory,
    EquatableArray<Need> Needs = default,
    EquatableArray<ClassRef> Implicit = default,
    EquatableArray<ModuleUse> Foundations = default);
