using CsCheck;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Generators.Tests.Container.RandomGraphs;

internal enum Form
{
    Factory,

    /// <summary>A factory that returns its first dependency, so one instance has several registrations.</summary>
    PassOn,
    Alias,
    Wrap,

    /// <summary>An extension that returns the service as it was.</summary>
    Keep,
}

internal sealed record Need(int Service, bool IsList);

internal sealed record Declared(int Id, int Service, Form Form, ServiceLifetime Lifetime, Need[] Needs)
{
    public bool IsExtension => Form is Form.Wrap or Form.Keep;
}

/// <summary>Modules whose services are all <c>object</c>, named by number. A service needs only lower numbers, so there is no cycle.</summary>
internal sealed record RandomGraph(Declared[][] Modules, int[] Listed, (int Scope, Need Need)[] Requests)
{
    private const int Services = 5;

    private static readonly Form[] Forms = [Form.Factory, Form.Factory, Form.Factory, Form.PassOn, Form.Alias, Form.Wrap, Form.Wrap, Form.Keep];

    public static Gen<RandomGraph> Any { get; } = Gen.Select(
        AnyDeclared().Array[1, 4].Array[1, 4],
        Gen.Int[0, 3].Array[0, 5],
        Gen.Select(Gen.Int[0, 1], AnyNeed(Services)).Array[4, 12],
        (modules, listed, requests) =>
        {
            // The first module provides every service, so that all extensions and needs are met.
            var id = 0;
            Declared[][] all = [[.. Enumerable.Range(0, Services).Select(service => new Declared(0, service, Form.Factory, ServiceLifetime.Singleton, []))], .. modules];
            var numbered = all.Select(module => module.OrderBy(declared => declared.Form != Form.Alias).Select(declared => declared with { Id = id++ }).ToArray()).ToArray();
            return new RandomGraph(numbered, [.. listed.Select(position => position % all.Length), .. Enumerable.Range(0, all.Length)], requests);
        });

    /// <summary>Every declaration in load order.</summary>
    public IEnumerable<Declared> Loaded => Listed.Distinct().SelectMany(position => Modules[position]);

    public string Source() => string.Concat(Modules.Select(Module))
        + $"[Import<Func<int, object[], object>>, Container({string.Join(", ", Listed.Select(position => $"typeof(M{position})"))})] public partial class App;";

    public override string ToString() => $"{Source()}\n{string.Join(", ", Requests)}";

    private static Gen<Need> AnyNeed(int below) => Gen.Select(Gen.Int[0, below - 1], Gen.Int[0, 3], (service, dice) => new Need(service, dice == 0));

    private static Gen<Declared> AnyDeclared() => Gen.Int[1, Services - 1].SelectMany(service => Gen.Select(
        Gen.Int[0, Forms.Length - 1].Select(position => Forms[position]),
        Gen.Enum<ServiceLifetime>(),
        Gen.Int[0, service - 1],
        AnyNeed(service).Array[0, 2],
        (form, lifetime, target, needs) => new Declared(0, service, form, lifetime, form is Form.PassOn or Form.Alias ? [new(target, false)] : needs)));

    private static string Module(Declared[] module, int position)
    {
        var aliases = module.Where(declared => declared.Form == Form.Alias).Select(alias => $", Alias<object, object>(Name = {alias.Service}, TargetName = {alias.Needs[0].Service})");
        return $"[Module{string.Concat(aliases)}] public partial class M{position} {{\n{string.Concat(module.Where(declared => declared.Form != Form.Alias).Select(Method))}}}\n";
    }

    private static string Method(Declared declared)
    {
        List<string> names = [.. declared.IsExtension ? ["previous"] : Array.Empty<string>(), .. declared.Needs.Select((_, i) => $"n{i}")];
        var parameters = declared.Needs.Select((need, i) => $"[Named({need.Service})] {(need.IsList ? "object[]" : "object")} n{i}")
            .Prepend(declared.IsExtension ? "object previous" : null).Append("Func<int, object[], object> make").OfType<string>();
        var body = declared.Form is Form.PassOn or Form.Keep ? names[0] : $"make({declared.Id}, [{string.Join(", ", names)}])";
        return $"  [{(declared.IsExtension ? "Extend" : declared.Lifetime)}, Named({declared.Service})] object D{declared.Id}({string.Join(", ", parameters)}) => {body};\n";
    }
}
