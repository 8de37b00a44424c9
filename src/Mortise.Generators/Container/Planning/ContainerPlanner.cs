using Mortise.Generators.Container.Checks;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Planning;

/// <summary>All that a project gives its containers.</summary>
/// <param name="Homeless">Contributions that belong to no module.</param>
internal sealed record Project(EquatableArray<ModuleModel> Modules, EquatableArray<Contribution> Homeless, EquatableArray<ImplicitClass> Classes, EquatableArray<Request> Requests);

internal sealed record PlannedContainer(ContainerLayout? Layout, EquatableArray<Finding> Findings);

/// <summary>Orders a container's modules, has their wiring checked, and lays out its generated code.</summary>
internal static class ContainerPlanner
{
    public static PlannedContainer Plan(ContainerModel container, Project project)
    {
        var app = new ModuleModel(null, container.Assembly)
        {
            Imports = container.Imports,
            Reaches = project.Requests.SelectMany(request => request.Reaches).Distinct().ToEquatableArray(),
        }.With(project.Homeless);
        var order = new LoadOrder(container, project.Modules, app);
        var catalog = new Catalog(order.Modules.Append(new(app, container.Place, "")), order.Classes.Concat(project.Classes));
        var wiring = new Wiring(catalog, container.Type).LinkDeclared();

        // While a type that doesn't exist hides part of what is provided, any "missing" could be that same mistake.
        var faults = container.IsIncomplete || order.IsIncomplete ? [] : FaultCheck.Run(wiring, catalog, project.Modules);
        var findings = container.Findings.Concat(order.Findings).Concat(faults).Concat(CycleCheck.Run(wiring)).Concat(CaptiveCheck.Run(wiring)).ToEquatableArray();
        if (container.Declaration is null)
        {
            return new(null, container.Findings);
        }

        var requested = project.Requests.SelectMany(request => request.Needs).Distinct().ToList();
        wiring.Link("", null, requested);
        app = app with { Wraps = requested.Select(need => need.Service.Type).ToEquatableArray() };

        var modules = order.Modules.FindAll(loaded => !loaded.Module.IsBroken);
        var hasApp = app.Members.Count + app.Imports.Count + app.Reaches.Count > 0 || app.Wraps.Any(type => Wrapping.Of(type) is not null);
        var layout = new ContainerLayout(
            container.Type,
            container.Assembly,
            container.Declaration,
            Parameters(order.Modules, container),
            modules.Select(loaded => loaded.Describe).ToEquatableArray(),
            hasApp ? app : null,
            Index(modules.Select(loaded => loaded.Module).Append(app)),
            Templates(wiring, container.Assembly));
        return new(layout, findings);
    }

    private static EquatableArray<ModuleParameter> Parameters(List<Loaded> modules, ContainerModel container)
    {
        var names = new HashSet<string> { "parent" };
        return modules.Select(loaded => loaded.Module)
            .Where(module => module.Instance != InstanceUse.None && !module.Type!.IsOpen)
            .Where(module => module.Type!.IsVisibleFrom(container.Assembly) || (module.Type.Form == TypeForm.Named && container.Modules.Any(use => use.Type.Id == module.Type.Id)))
            .OrderBy(module => module.Instance == InstanceUse.Optional)
            .Select(module => new ModuleParameter(module.Type!, NameOf(module.Type!), module.Instance == InstanceUse.Optional, module.IsBroken))
            .ToEquatableArray();

        string NameOf(TypeRef type)
        {
            var stem = SimpleName(type);
            stem = char.ToLowerInvariant(stem[0]) + stem.Substring(1);
            return CodeWriter.Identifier(Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : stem + number).First(names.Add));
        }
    }

    /// <summary>The kernel finds a type here by its <c>FullName</c>, so that it loads no other type to do so.</summary>
    private static EquatableArray<string> Index(IEnumerable<ModuleModel> modules)
    {
        var lines = new Dictionary<string, string>();
        var position = 0;
        foreach (var module in modules)
        {
            var suffix = $" {position++}";
            foreach (var key in module.Members.Select(member => member.Service?.Type).Prepend(module.Type).OfType<TypeRef>().Select(type => type.RuntimeName).Distinct())
            {
                lines[key] = (lines.TryGetValue(key, out var line) ? line : key) + suffix;
            }
        }

        return lines.Values.OrderBy(line => line, StringComparer.Ordinal).ToEquatableArray();
    }

    private static string SimpleName(TypeRef type) => type.Template.Substring(type.Template.LastIndexOf('.') + 1).Split('<')[0].TrimStart('@');

    /// <summary>A form that the container's assembly can't name is left to reflection.</summary>
    private static EquatableArray<string> Templates(Wiring wiring, string assembly) => wiring.Closings
        .Select(closing => (closing.Owner.Module, closing.Member, Arguments: closing.Member.Template!.Parameters.Select(parameter => closing.Arguments![parameter.Template]).ToList()))
        .Where(closing => closing is { Module.IsBroken: false, Member.Call: not null }
            && (closing.Member.Template!.IsPublic || closing.Module.Assembly == assembly)
            && closing.Arguments.Append(closing.Module.Type!).All(type => type.IsVisibleFrom(assembly)))
        .Select(closing => $"new {closing.Module.Type!.Code}.{closing.Member.Template!.Name}<{string.Join(", ", closing.Arguments.Select(argument => argument.Code))}>()")
        .Distinct()
        .ToEquatableArray();
}
