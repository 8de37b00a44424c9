using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Emitting;

/// <summary>Writes a container's other part: its constructor, and a way to each module that touches no other.</summary>
internal static class ContainerEmitter
{
    private const string Runtime = "global::Mortise.CompilerServices";

    /// <summary>Compiling a method loads every type that it names, so no method names more modules than this.</summary>
    private const int ModulesPerMethod = 16;

    public static string Emit(ContainerLayout container)
    {
        var code = new CodeWriter();
        var modules = container.App is null ? container.Modules.ToList() : [.. container.Modules, "DescribeApp()"];
        using (code.Partial(container.Declaration, $"global::Mortise.Container, {Runtime}.ICompiledContainer"))
        {
            WriteConstructors(code, container);
            code.Line($"static {Runtime}.ContainerPlan {Runtime}.ICompiledContainer.Plan => MortisePlan.Create();")
                .Line()
                .Line($"static global::Mortise.Container {Runtime}.ICompiledContainer.Create({Runtime}.ContainerSetup setup) => new {container.Type.Code}(setup);")
                .Line();
            using (code.Block("private static class MortisePlan"))
            {
                code.Line($"private const string Index =\n{(container.Index.Count == 0 ? "    \"\"" : ModuleEmitter.Constant(string.Join("\n", container.Index)))};")
                    .Line()
                    .Line($"public static {Runtime}.ContainerPlan Create() => new({modules.Count}, Describe, Index{(container.Templates.Count == 0 ? "" : ", Templates")});");
                WriteDescribe(code, modules);
                if (container.Templates.Count > 0)
                {
                    code.Line().Line($"private static {Runtime}.Template[] Templates() =>\n[\n{string.Concat(container.Templates.Select(template => $"    {template},\n"))}];");
                }

                if (container.App is { } app)
                {
                    using (code.Line().Block($"private static {PlanWriter.Plan} DescribeApp()"))
                    {
                        code.Line($"var plan = new {PlanWriter.Plan}(null);");
                        new PlanWriter(code, container.Assembly, null).Write(app);
                        code.Line("return plan;");
                    }
                }

                code.RestartOnChange();
            }
        }

        return code.ToString();
    }

    private static void WriteConstructors(CodeWriter code, ContainerLayout container)
    {
        var name = container.Type.Template.Split('.').Last();
        var isPublic = container.Type.Assembly.Length > 0 || container.Parameters.All(parameter => parameter.Type.Assembly.Length == 0);
        var parameters = container.Parameters.Select(parameter => parameter.IsOptional ? $"{parameter.Type.Code}? {parameter.Name} = null, " : $"{parameter.Type.Code} {parameter.Name}, ");
        var modules = container.Parameters.Where(parameter => !parameter.IsBroken).Select(parameter => parameter.IsOptional
            ? $", {parameter.Name}"
            : $", {parameter.Name} ?? throw new global::System.ArgumentNullException(nameof({parameter.Name}))");

        code.Line("/// <summary>Creates the container. A parent supplies its imports, and comes first for every dependency.</summary>");
        code.Block($"{(isPublic ? "public" : "internal")} {name}({string.Concat(parameters)}global::System.IServiceProvider? parent = null)\n"
            + $"    : base(new {Runtime}.ContainerSetup(MortisePlan.Create(), parent{string.Concat(modules)}))").Dispose();
        code.Line().Block($"private {name}({Runtime}.ContainerSetup setup)\n    : base(setup)").Dispose();
        code.Line();
    }

    private static void WriteDescribe(CodeWriter code, List<string> modules)
    {
        if (modules.Count <= ModulesPerMethod)
        {
            WriteSwitch(code, "Describe", "position", modules, 0);
            return;
        }

        var starts = Enumerable.Range(0, (modules.Count + ModulesPerMethod - 1) / ModulesPerMethod).Select(group => group * ModulesPerMethod).ToList();
        WriteSwitch(code, "Describe", $"(position / {ModulesPerMethod})", starts.ConvertAll(start => $"DescribeFrom{start}(position)"), 0);
        foreach (var start in starts)
        {
            WriteSwitch(code, $"DescribeFrom{start}", "position", modules.GetRange(start, Math.Min(ModulesPerMethod, modules.Count - start)), start);
        }
    }

    private static void WriteSwitch(CodeWriter code, string method, string subject, List<string> arms, int first)
    {
        using (code.Line().Block($"private static {PlanWriter.Plan} {method}(int position) => {subject} switch", "};"))
        {
            for (var i = 0; i < arms.Count; i++)
            {
                code.Line($"{first + i} => {arms[i]},");
            }

            code.Line("_ => throw new global::System.ArgumentOutOfRangeException(nameof(position)),");
        }
    }
}
