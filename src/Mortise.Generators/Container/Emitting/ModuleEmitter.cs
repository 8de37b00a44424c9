using Mortise.Generators.Container.Manifests;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Emitting;

/// <summary>Writes a module's other part: the calls that build its services, in its own assembly, where its internal types can be named.</summary>
internal static class ModuleEmitter
{
    public static string Emit(ModuleModel module)
    {
        var code = new CodeWriter();
        var type = module.Type!.Code;
        var plan = new PlanWriter(code, module.Assembly, module.Type);
        using (code.Partial(module.Declaration!, "global::Mortise.CompilerServices.ICompiledModule"))
        {
            code.Line("void global::Mortise.IProvider<global::Mortise.ContainerBuilder>.Provide(global::Mortise.ContainerBuilder consumer) =>")
                .Line($"    {PlanWriter.Plan}.Of<{type}>().LoadInto(consumer, this);")
                .Line();
            using (code.Block($"static void global::Mortise.CompilerServices.ICompiledModule.Describe({PlanWriter.Plan} plan)"))
            {
                code.Line(module.Creation);
                plan.Write(module);
            }

            foreach (var member in module.Members.Where(member => member is { Template: not null, Call: not null }))
            {
                WriteTemplate(code.Line(), plan, member, member.Template!);
            }

            code.RestartOnChange();
        }

        return code.ToString();
    }

    /// <summary>The manifest has a file of its own, to keep it out of the way of those who step through the calls.</summary>
    public static string EmitManifest(ModuleModel module)
    {
        var code = new CodeWriter();
        var needs = string.Concat(module.Needs.Concat(module.Foundations).Select(use => $",\n    typeof({use.Type.Code})"));
        var attribute = $"[global::Mortise.CompilerServices.ModuleManifest<{module.Type!.Code}>(\n{Constant(ManifestWriter.OfModule(module))}{needs})]";
        code.Partial(module.Declaration!, attributes: attribute).Dispose();
        return code.ToString();
    }

    /// <summary>Lines as one constant. A raw literal would take on the line ends of the file, so each line is quoted.</summary>
    public static string Constant(string lines) => string.Join(" +\n", lines.TrimEnd('\n').Split('\n').Select(line => "    " + CodeWriter.Quote(line + "\n")));

    private static void WriteTemplate(CodeWriter code, PlanWriter plan, Member member, TemplateModel template)
    {
        var parameters = string.Join(", ", template.Parameters.Select(parameter => parameter.Code));
        var header = $"{(template.IsPublic ? "public" : "internal")} sealed class {template.Name}<{parameters}> : global::Mortise.CompilerServices.Template<{member.Service!.Type.Code}>";
        using (code.Line(CodeWriter.Hidden).Block(header + template.Constraints))
        {
            using (code.Block($"public override void Describe({PlanWriter.Plan} plan)"))
            {
                plan.Write(member);
                plan.Support(member.Needs.Select(need => need.Service.Type), template.Reaches);
            }

            foreach (var found in template.OpenClasses.Where(found => found.Class.CanBeNamed))
            {
                using (code.Line().Block($"private static void {found.Class.Method}({PlanWriter.Plan} plan)"))
                {
                    plan.Write(found);
                }
            }
        }
    }
}
