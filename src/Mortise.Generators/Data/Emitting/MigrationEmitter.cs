using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Emitting;

/// <summary>Compiles an assembly's migration files in, as text.</summary>
internal static class MigrationEmitter
{
    private const string Set = RowEmitter.Services + ".MigrationSet";

    /// <summary>The class is named after its assembly, so that two which see each other's internals don't clash.</summary>
    public static string ClassOf(string assembly) => "Migrations_" + string.Concat(assembly.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));

    public static string Emit(EquatableArray<MigrationModel> sets, string assembly)
    {
        var code = new CodeWriter();
        code.Line("namespace Mortise.Generated;").Line().Line(CodeWriter.Hidden);
        using (code.Block($"internal static class {ClassOf(assembly)}"))
        {
            foreach (var set in sets)
            {
                WriteSet(set == sets[0] ? code : code.Line(), set);
            }

            code.RestartOnChange();
        }

        return code.ToString();
    }

    private static void WriteSet(CodeWriter code, MigrationModel set)
    {
        using var method = code.Block($"public static {Set} {set.Method}(global::System.Type? module)");
        code.Line($"var set = new {Set}({CodeWriter.Quote(set.Owner.Name)}, {CodeWriter.Quote(set.Owner.Database)});");
        if (set.Owner.Type is not null)
        {
            code.Line().Line("// Every module of the namespace is asked, and only the owner has the files.");
            using (code.Block($"if (module != typeof({set.Owner.Type}))"))
            {
                code.Line("return set;");
            }
        }

        code.Line();
        foreach (var file in set.Files)
        {
            var dialect = file.Dialect is null ? "null" : "global::Mortise.Data.SqlDialect." + file.Dialect;
            code.Line($"set.Add({CodeWriter.Quote(file.Name)}, {dialect}, {CodeWriter.Quote(file.FileName)}, {CodeWriter.Quote(file.Text)});");
        }

        code.Line("return set;");
    }
}
