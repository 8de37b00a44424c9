using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;
using static Mortise.Generators.Data.Emitting.RowEmitter;

namespace Mortise.Generators.Data.Emitting;

/// <summary>Writes the other part of an entity.</summary>
internal static class EntityEmitter
{
    private const string Token = "global::System.Threading.CancellationToken cancellationToken = default";
    private const string Task = "global::System.Threading.Tasks.Task";

    private static readonly string[] ObjectMembers = ["Equals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "ReferenceEquals"];

    public static string Emit(EntityModel entity)
    {
        var code = new CodeWriter();
        using (code.Partial(entity.Declaration))
        {
            if (entity.Row is not null)
            {
                code.Line($"private {Services}.EntityState _mortiseState;").Line();
            }

            WriteMethod(code, entity, "SaveAsync", entity.Type, "Saves this entity. It must have been given to an action, read from a database, or saved before.");
            WriteMethod(code, entity, "RemoveAsync", "bool", "Removes this entity's row, and tells whether there was one.");
            WriteColumns(code, entity);
            if (entity.Row is { } row)
            {
                code.Line().Line(Initializer).Line(CodeWriter.Hidden);
                code.Line($"internal static void Register{entity.Declaration.FileName.Split('.').Last().Replace('-', '_')}Map() => new MortiseMap().Register();")
                    .Line();
                WriteMap(code, entity, row);
            }
        }

        return code.ToString();
    }

    private static string Modifier(EntityModel entity, string name) => entity.Inherited.Contains(name) ? "new " : "";

    /// <summary>An entity that has its own member named Columns keeps it, and the generated class steps aside to another name.</summary>
    private static string ColumnsClass(EntityModel entity) =>
        entity.Declared.Contains("Columns") || entity.Columns.Any(column => column.Member == "Columns") ? "TableColumns" : "Columns";

    private static void WriteMethod(CodeWriter code, EntityModel entity, string name, string result, string summary)
    {
        if (!entity.Declared.Contains(name))
        {
            code.Line($"/// <summary>{summary}</summary>");
            code.Line($"public {Modifier(entity, name)}{Task}<{result}> {name}({Token}) =>");
            code.Line($"    {Services}.Entities.RepositoryOf(this).{name}(this, cancellationToken);").Line();
        }
    }

    private static void WriteColumns(CodeWriter code, EntityModel entity)
    {
        code.Line("/// <summary>The entity's columns, for filters, orders and SQL.</summary>");
        using (code.Block($"public static {Modifier(entity, ColumnsClass(entity))}class {ColumnsClass(entity)}"))
        {
            foreach (var column in entity.Columns)
            {
                var types = $"<{entity.Type}, {column.Type}>";
                var traits = string.Join(" | ", column.Traits.DefaultIfEmpty("None").Select(trait => $"{Services}.ColumnTraits.{trait}"));
                var hides = ObjectMembers.Contains(column.Member) ? "new " : "";
                code.Line($"public static {hides}global::Mortise.Data.Column{types} {CodeWriter.Identifier(column.Member)} {{ get; }} =");
                code.Line($"    {Services}.Entities.Column{types}({CodeWriter.Quote(column.Member)}, {CodeWriter.Quote(column.Name)}, {traits});");
            }
        }
    }

    private static void WriteMap(CodeWriter code, EntityModel entity, RowModel row)
    {
        var columns = entity.Columns.Select((column, index) => (Model: column, Name: CodeWriter.Identifier(column.Member), Index: index)).ToList();
        using var map = code.Block(
            $"private sealed class MortiseMap() : {Services}.EntityMap<{entity.Type}>({CodeWriter.Quote(entity.Table)}, {CodeWriter.Quote(entity.Schema)})");
        code.Line($"public override {entity.Type} Read({Services}.Row row) => {Expression(row, row.Root, "_mortiseState = row.State")};").Line();
        code.Line($"public override ref {Services}.EntityState StateOf({entity.Type} entity) => ref entity._mortiseState;").Line();
        WriteSwitch(code, $"public override object? Get({entity.Type} entity, int column)", columns.Select(column => (column.Index, $"entity.{column.Name}")));
        WriteSwitch(
            code,
            $"public override object? ReadGenerated({Services}.Row row, int column)",
            columns.Where(column => column.Model.IsGenerated).Select(column => (column.Index, Value(row, column.Index))));

        using (code.Block($"public override void Set({entity.Type} entity, int column, object? value)"))
        {
            foreach (var (model, name, index) in columns.Where(column => column.Model.IsSetOnSave))
            {
                var value = $"({model.Type})value";
                code.Line($"if (column == {index}) {(model.InitOnlyIn is null ? $"entity.{name} = {value}" : $"Init{model.Member}(entity, {value})")};");
            }
        }

        code.Line().Line("protected override global::Mortise.Data.Column[] Describe() =>").Line("[");
        columns.ForEach(column => code.Line($"    {entity.Type}.{ColumnsClass(entity)}.{column.Name},"));
        code.Line("];");

        foreach (var column in entity.Columns.Where(column => column.InitOnlyIn is not null))
        {
            const string Accessor = "global::System.Runtime.CompilerServices.UnsafeAccessor";
            code.Line().Line($"[{Accessor}({Accessor}Kind.Method, Name = {CodeWriter.Quote("set_" + column.Member)})]");
            code.Line($"private static extern void Init{column.Member}({column.InitOnlyIn} entity, {column.Type} value);");
        }
    }

    private static void WriteSwitch(CodeWriter code, string header, IEnumerable<(int Index, string Value)> arms)
    {
        using (code.Block(header + " => column switch", "};"))
        {
            foreach (var (index, value) in arms)
            {
                code.Line($"{index} => {value},");
            }

            // The cast keeps the arms from being widened to one numeric type.
            code.Line("_ => (object?)null,");
        }

        code.Line();
    }
}
