using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Emitting;

/// <summary>Writes the maps of the types that an assembly's queries name.</summary>
internal static class RowEmitter
{
    public const string Services = "global::Mortise.CompilerServices";
    public const string Initializer = "[global::System.Runtime.CompilerServices.ModuleInitializer]";

    public static string Emit(EquatableArray<RowModel> rows)
    {
        var code = new CodeWriter();
        code.Line("namespace Mortise.Generated;").Line();
        using (code.Block("file static class RowMaps"))
        {
            code.Line(Initializer);
            using (code.Block("internal static void Register()"))
            {
                for (var i = 0; i < rows.Count; i++)
                {
                    code.Line($"new {NameOf(rows[i], i)}().Register();");
                }
            }

            for (var i = 0; i < rows.Count; i++)
            {
                using (code.Line().Block($"private sealed class {NameOf(rows[i], i)} : {Services}.RowMap<{rows[i].Type}>"))
                {
                    code.Line($"public override {rows[i].Type} Read({Services}.Row row) => {Expression(rows[i], rows[i].Root)};").Line();
                    var members = rows[i].Fields.Select(field =>
                        $"new({CodeWriter.Quote(field.Member)}, {CodeWriter.Quote(field.Column)}{(field.Default is null ? "" : ", isOptional: true")})");
                    code.Line($"protected override {Services}.RowMember[] Members() => [{string.Join(", ", members)}];");
                }
            }
        }

        return code.ToString();
    }

    /// <summary>The C# that makes a value from <c>row</c>, with a line for each member.</summary>
    public static string Expression(RowModel row, Making making, params string[] moreMembers)
    {
        if (making is not Construction construction)
        {
            return Value(row, ((FieldValue)making).Index);
        }

        var arguments = construction.Arguments.Select(argument => "\n" + Indent(Expression(row, argument)));
        var members = construction.Members.Select(member => $"{member.Member} = {Expression(row, member.Value)}").Concat(moreMembers).ToList();
        var call = $"{construction.Start}({string.Join(",", arguments)})"
            + (members.Count == 0 ? "" : $"\n{{\n{string.Concat(members.Select(member => Indent(member) + ",\n"))}}}");
        return construction.NullWhenAllNull.Count == 0
            ? call
            : $"{string.Join(" && ", construction.NullWhenAllNull.Select(index => $"row.IsNull({index})"))} ? null : {call}";
    }

    public static string Value(RowModel row, int index)
    {
        var field = row.Fields[index];
        return (field.Default is null ? "" : $"!row.Has({index}) ? {field.Default} : ")
            + (field.Kind.IsNullable ? $"row.IsNull({index}) ? default({field.Kind.Code}) : " : "")
            + $"row.{field.Kind.Getter}({index})";
    }

    private static string Indent(string text) => "    " + text.Replace("\n", "\n    ");

    private static string NameOf(RowModel row, int index) =>
        $"Map{index + 1}_{string.Concat(row.Type.Split('<')[0].Split('.', ':').Last().Where(char.IsLetterOrDigit))}";
}
