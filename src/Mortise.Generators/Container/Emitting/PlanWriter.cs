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
        var needs = $"[{string.Join(", ", call.Needs.Select(Dependency).Concat(member.TakesModule ? [$"new(typeof({module!.Code}))"] : []))}]";
        var lambda = invoke.Contains("d[") || member.TakesModule ? "d" : "_";
        var name = CodeWriter.Quote(member.Maker);
        var id = member.Service is null ? null : Id(member.Service);
        var lifetime = $"{Lifetimes}.{member.Lifetime}";
        code.Line(member.Kind switch
        {
            MemberKind.Class => Statement("Class", $"{id}, {lifetime}, typeof({member.Implementation!.Code})", needs, $"static {lambda} => {invoke}"),
            MemberKind.Method => Statement("Method", $"{id}, {lifetime}, {name}", needs, $"static {lambda} => {invoke}"),
            MemberKind.Async => Statement("Async", $"{id}, {name}", needs, $"static async (d, stop) => await {invoke}.ConfigureAwait(false)"),
            MemberKind.Extension => Statement("Extend", $"{id}, {name}, standsAlone: {(member.Flag ? "true" : "false")}", needs, $"static d => {invoke}"),
            MemberKind.Run when member.Flag => Statement("Run", name, needs, $"static async (d, stop) => {{ await {invoke}.ConfigureAwait(false); return null; }}"),
            MemberKind.Run => Statement("Run", name, needs, $"static (d, stop) => {{ {invoke}; return default; }}"),
            MemberKind.Alias => $"plan.Alias({id}, {Id(call.Needs.First().Service)});",
            _ => $"plan.Uses({name}, {needs});",
        });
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

    private static string Id(ServiceRef service, bool isUnbound = false, string more = "") =>
        $"new(typeof({(isUnbound ? service.Type.UnboundCode : service.Type.Code)}){(service.Name is null ? "" : ", " + service.Name)}{more})";

    private static string Dependency(Need need) => Id(need.Service, more: need.IsOptional ? ", IsOptional: true" : "");

    private static string Resolve(Need need, int position) =>
        need.Default is null ? $"({need.Service.Type.Code})d[{position}]" : $"d.Has({position}) ? ({need.Service.Type.Code})d[{position}] : {need.Default}";

    private static string Statement(string method, params string[] lines) => $"plan.{method}(\n    {string.Join(",\n    ", lines)});";

    private void WriteOpen(Member member, TemplateModel template)
    {
        var type = $"typeof({template.Name}<{new string(',', template.Parameters.Count - 1)}>)";
        code.Line(member.Kind == MemberKind.Class
            ? $"plan.OpenClass({Id(member.Service!, isUnbound: true)}, {Lifetimes}.{member.Lifetime}, typeof({member.Implementation!.UnboundCode}), {type});"
            : $"plan.OpenExtend({Id(member.Service!, isUnbound: true)}, {CodeWriter.Quote(member.Maker)}, {type});");
    }
}
