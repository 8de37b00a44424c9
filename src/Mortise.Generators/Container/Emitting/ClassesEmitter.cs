using Mortise.Generators.Container.Manifests;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Emitting;

/// <summary>Writes how to build each concrete class that the assembly's modules need, for when no module provides it.</summary>
internal static class ClassesEmitter
{
    private const string Namespace = "Mortise.Generated";

    /// <summary>It carries the assembly's name, since <c>InternalsVisibleTo</c> can bring two of them together.</summary>
    public static string ClassName(string assembly) => $"global::{Namespace}.{BareName(assembly)}";

    public static string Emit(IReadOnlyList<ImplicitClass> classes, string assembly)
    {
        var code = new CodeWriter();
        var plan = new PlanWriter(code, assembly, null);
        code.Line($"[assembly: global::Mortise.CompilerServices.ClassesManifest(\n{ModuleEmitter.Constant(ManifestWriter.OfClasses(classes))})]")
            .Line()
            .Line($"namespace {Namespace};")
            .Line();
        using (code.Block($"internal static class {BareName(assembly)}"))
        {
            var isFirst = true;
            foreach (var found in classes.Where(found => found.Class.CanBeNamed))
            {
                using ((isFirst ? code : code.Line()).Block($"public static void {found.Class.Method}({PlanWriter.Plan} plan)"))
                {
                    plan.Write(found);
                }

                isFirst = false;
            }

            code.RestartOnChange();
        }

        return code.ToString();
    }

    private static string BareName(string assembly) => "ClassesOf" + string.Concat(assembly.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
}
