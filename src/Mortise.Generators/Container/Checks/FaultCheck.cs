using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Planning;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Checks;

/// <summary>Reports each service that couldn't be linked, once, with the path to it.</summary>
internal static class FaultCheck
{
    public static IEnumerable<Finding> Run(Wiring wiring, Catalog catalog, IReadOnlyList<ModuleModel> sourceModules)
    {
        var excused = new HashSet<Site>();
        foreach (var site in wiring.Sites.Where(site => site.Fault != Fault.None))
        {
            var path = site.Path();
            var place = site.NeededBy?.Place ?? site.Place;

            // A class that nobody provides, and whose own needs are plain values, was most likely meant to be provided:
            // that is one mistake, however many values it takes.
            if (site is { Fault: Fault.Missing, Service: { Name: null, Type.Namespace: "System" }, NeededBy.From: { Service: not null } owner } && !excused.Add(owner))
            {
                continue;
            }

            yield return site.Fault switch
            {
                Fault.Missing => Finding.Of(ContainerRules.Missing, place, path[0].Maker ?? path[0].Step, site.Step, Site.Show(path), Remedy(site, catalog, sourceModules)),
                Fault.NothingToExtend => Finding.Of(ContainerRules.NothingToExtend, site.Place, site.Maker!, site.Step),
                Fault.Unbuildable => Finding.Of(ContainerRules.Unbuildable, place, site.Step, $" ({Site.Show(path)})", site.Obstacle!),
                _ => Finding.Of(ContainerRules.Endless, place, path[0].Step, Site.Show(path.Take(4).Append(site))),
            };
        }
    }

    private static string Remedy(Site site, Catalog catalog, IReadOnlyList<ModuleModel> sourceModules)
    {
        var service = site.Service!;
        var type = service.Type.Display;
        var unlisted = sourceModules.FirstOrDefault(module =>
            module.Type!.Id == service.Id || module.Members.Any(member => member.Kind != MemberKind.Extension && member.Service?.Id == service.Id));
        if (unlisted is not null)
        {
            return $"Add typeof({unlisted.Display}) to the container.";
        }

        var others = catalog.For(service.Type).Where(other => other.Member.Kind != MemberKind.Extension)
            .Select(other => other.Member.Service!.Name is { } name ? $"[Named({name.Replace("global::", "")})]" : "no name").Distinct().Take(5).ToList();
        var hint = others.Count == 0 ? "" : $" {type} is provided with {string.Join(", ", others)}.";
        var guessed = site.NeededBy?.From.Service;
        return service switch
        {
            { Name: { } name } => $"Add a [Singleton, Named({name.Replace("global::", "")})] method that returns {type} to a module.{hint}",
            { Type.Namespace: "System" } when guessed is not null && site.NeededBy!.From.NeededBy?.From.Step.EndsWith("Controller", StringComparison.Ordinal) == true =>
                $"Put [Input] on {guessed.Display} if it comes from the request; otherwise provide it with a factory method.",
            { Type.Namespace: "System", Type.Arguments.Count: 0 } when guessed is not null => $"Provide {guessed.Display} with a factory method, or give the parameter a [Named] value.{hint}",
            { Type: { Namespace: "Mortise.Data", Template: "DataSource" } } => "Add typeof(SqliteModule) to the container, from the package Mortise.Data.Sqlite.",
            { Type.Namespace: "System", Type.Arguments.Count: 0 } => $"Give the parameter a [Named] value or a default, or build its class in a factory method.{hint}",
            { Type.Template: "ILogger", Type.Namespace: "Microsoft.Extensions.Logging" } => "Take ILogger<T> instead, which the host supplies.",
            _ when service.Type.Namespace.Split('.')[0] is "Microsoft" or "System" => $"Add [Import<{type}>] to a module if the host supplies it, or else a factory method.{hint}",
            _ when catalog.MayProvide(service) && service.Type.Arguments.Count > 0 => $"Add [Singleton<{type}, ...>] to a module; no other form that is provided fits these type arguments.{hint}",
            _ => $"Add [Singleton<{type}, ...>] to a module.{hint}",
        };
    }
}
