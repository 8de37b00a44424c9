using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Planning;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Emitting;

/// <summary>Writes the statements that fill in a <c>ModulePlan</c> called <c>plan</c>. A factory's dependencies are called <c>d</c>.</summary>
internal sealed class PlanWriter(CodeWriter code, string assembly, TypeRef? module)
{
    public const string Plan = "global::Mortise.CompilerServices.ModulePlan";

    private const string Lifetimes = "global::Microsoft.Extensions.DependencyInjection.ServiceLifetime";

    public void Write(ModuleModel model)
    {
        foreach (var use in model.Needs)
        {
            code.Line($"plan.Needs<{use.Type.Code}>();");
        }

        foreach (var use in model.Foundations)
        {
            code.Line($"plan.Needs<{use.Type.Code}>(isFoundation: true);");
        }

        foreach (var import in model.Imports)
        {
            code.Line($"plan.Import({Id(import)});");
        }

        var members = model.Members.Where(member => member.Call is not null).ToList();
        foreach (var member in members)
        {
            if (member.Template is null)
            {
                Write(member);
            }
            else
            {
                WriteOpen(member, member.Template);
            }
        }

        Support(members.Where(member => member.Template is null).SelectMany(member => member.Needs).Select(need => need.Service.Type).Concat(model.Wraps), model.Reaches);
    }

    public void Write(Member member)
    {
        var call = member.Call!;
        var first = member.Kind == MemberKind.Extension ? 1 : 0;
        var invoke = call.Code((need, position) => Resolve(need, first + position));
        var needs = call.Needs.Select(Takes).Concat(member.TakesModule ? [$".Takes(typeof({module!.Code}))"] : []).ToList();
        var lambda = invoke.Contains("d[") || member.TakesModule ? "d" : "_";
        var name = CodeWriter.Quote(member.Maker);
        var id = member.Service is null ? null : Id(member.Service);
        var lifetime = $"{Lifetimes}.{member.Lifetime}";
        var (method, arguments, factory) = member.Kind switch
        {
            MemberKind.Class => ("Class", $"{id}, {lifetime}, typeof({member.Implementation!.Code})", $"static {lambda} => {invoke}"),
            MemberKind.Method => ("Method", $"{id}, {lifetime}, {name}", $"static {lambda} => {invoke}"),
            MemberKind.Async => ("Async", $"{id}, {name}", $"static async (d, stop) => await {invoke}.ConfigureAwait(false)"),
            MemberKind.Extension => ("Extend", $"{id}, {name}, standsAlone: {(member.Flag ? "true" : "false")}", $"static d => {invoke}"),
            MemberKind.Run when member.Flag => ("Run", name, $"static async (d, stop) => {{ await {invoke}.ConfigureAwait(false); return null; }}"),
            MemberKind.Run => ("Run", name, $"static (d, stop) => {{ {invoke}; return default; }}"),
            MemberKind.Alias => ("Alias", id, null),
            _ => ("Uses", name, null),
        };
        var start = needs.Count == 0 ? "plan" : $"plan{string.Concat(needs)}\n    ";
        code.Line($"{start}.{method}({arguments}{(factory is null ? "" : $",\n        {factory}")});");
    }

    public void Write(ImplicitClass found)
    {
        if (found.Call is { } call)
        {
            Write(new Member(MemberKind.Class, new(found.Class.Type), Lifetime.Transient, "", call, null) { Implementation = found.Class.Type });
            Support(call.Needs.Select(need => need.Service.Type), found.Reaches);
        }
    }

    /// <summary>Offers the concrete classes that are needed, and names the wrappers, so that Native AOT compiles both.</summary>
    public void Support(IEnumerable<TypeRef> needed, IEnumerable<ClassRef> reaches)
    {
        foreach (var element in needed.SelectMany(Wrapping.ElementsOf).Select(type => type.Code).Distinct())
        {
            code.Line($"plan.Wraps<{element}>();");
        }

        foreach (var reached in reaches.Where(reached => reached.CanBeNamed))
        {
            code.Line($"plan.Offer(typeof({reached.Type.Code}), {(reached.Type.IsOpen ? "" : ClassesEmitter.ClassName(assembly) + ".")}{reached.Method});");
        }
    }

    private static string Id(ServiceRef service, bool isUnbound = false) => $"typeof({(isUnbound ? service.Type.UnboundCode : service.Type.Code)}), name: {service.Name ?? "null"}";

    private static string Takes(Need need) =>
        $".Takes(typeof({need.Service.Type.Code}){(need.Service.Name is { } name ? $", name: {name}" : "")}{(need.IsOptional ? ", isOptional: true" : "")})";

    private static string Resolve(Need need, int position) =>
        need.Default is null ? $"({need.Service.Type.Code})d[{position}]" : $"d.Has({position}) ? ({need.Service.Type.Code})d[{position}] : {need.Default}";

    private void WriteOpen(Member member, TemplateModel template)
    {
        var type = $"typeof({template.Name}<{new string(',', template.Parameters.Count - 1)}>)";
        code.Line(member.Kind == MemberKind.Class
            ? $"plan.OpenClass({Id(member.Service!, isUnbound: true)}, {Lifetimes}.{member.Lifetime}, typeof({member.Implementation!.UnboundCode}), {type});"
            : $"plan.OpenExtend({Id(member.Service!, isUnbound: true)}, {CodeWriter.Quote(member.Maker)}, {type});");
    }
}
