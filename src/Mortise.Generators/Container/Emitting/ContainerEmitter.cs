using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Emitting;

/// <summary>Writes a container's other part: its constructor, and a way to each module that touches no other.</summary>
internal static class ContainerEmitter
{
    private const string Runtime = "global::Mortise.CompilerServices";

    /// <summary>Finding a module compiles each switch on the way to it, and loads every type that those name. So a switch has at most this many arms.</summary>
    private const int MostArms = 4;

    public static string Emit(ContainerLayout container)
    {
        var code = new CodeWriter();
        var modules = container.App is null ? container.Modules.ToList() : [.. container.Modules, "DescribeApp()"];
        using (code.Partial(container.Declaration, $"global::Mortise.Container, {Runtime}.ICompiledContainer"))
        {
            WriteConstructors(code, container);
            code.Line($"static {Runtime}.ContainerPlan {Runtime}.ICompiledContainer.Plan => new MortisePlan();")
                .Line()
                .Line($"static global::Mortise.Container {Runtime}.ICompiledContainer.Create({Runtime}.ContainerSetup setup) => new {container.Type.Code}(setup);")
                .Line();
            using (code.Block($"private sealed class MortisePlan() : {Runtime}.ContainerPlan({modules.Count}, Index)"))
            {
                code.Line($"private const string Index =\n{(container.Index.Count == 0 ? "    \"\"" : ModuleEmitter.Constant(string.Join("\n", container.Index)))};");
                WriteDescribe(code, $"public override {PlanWriter.Plan} Describe", modules, 0);
                if (container.Templates.Count > 0)
                {
                    code.Line().Line($"public override {Runtime}.Template[] Templates() =>\n[\n{string.Concat(container.Templates.Select(template => $"    {template},\n"))}];");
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
            ? parameter.Name
            : $"{parameter.Name} ?? throw new global::System.ArgumentNullException(nameof({parameter.Name}))").ToList();

        code.Line("/// <summary>Creates the container. A parent supplies its imports, and comes first for every dependency.</summary>");
        code.Block($"{(isPublic ? "public" : "internal")} {name}({string.Concat(parameters)}global::System.IServiceProvider? parent = null)\n"
            + $"    : base(new MortisePlan(), parent, {(modules.Count == 0 ? "null" : $"[{string.Join(", ", modules)}]")})").Dispose();
        code.Line().Block($"private {name}({Runtime}.ContainerSetup setup)\n    : base(setup)").Dispose();
        code.Line();
    }

    /// <summary>Writes a switch over the modules, or over groups of them that each get a method of the same kind.</summary>
    private static void WriteDescribe(CodeWriter code, string header, List<string> modules, int first)
    {
        var size = 1;
        while (size * MostArms < modules.Count)
        {
            size *= MostArms;
        }

        var groups = Enumerable.Range(0, (modules.Count + size - 1) / size)
            .Select(group => (First: first + (group * size), Modules: modules.GetRange(group * size, Math.Min(size, modules.Count - (group * size)))))
            .Select(group => (group.First, group.Modules, Method: $"Describe{group.First}To{group.First + group.Modules.Count - 1}"))
            .ToList();
        using (code.Line().Block($"{header}(int position) => {(size == 1 ? "position" : $"(position / {size})")} switch", "};"))
        {
            foreach (var group in groups)
            {
                code.Line($"{group.First / size} => {(group.Modules.Count == 1 ? group.Modules[0] : $"{group.Method}(position)")},");
            }

            code.Line("_ => throw new global::System.ArgumentOutOfRangeException(nameof(position)),");
        }

        foreach (var group in groups.Where(group => group.Modules.Count > 1))
        {
            WriteDescribe(code, $"private static {PlanWriter.Plan} {group.Method}", group.Modules, group.First);
        }
    }
}
