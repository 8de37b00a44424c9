using System.Globalization;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Models;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Emitting;

/// <summary>Writes the expressions that read and check one value. Each takes the C# of a <c>Field</c>.</summary>
internal static class ValueCode
{
    /// <summary>Attributes whose constructors warn of reflection that they only use on values which the binder never gives them.</summary>
    private static readonly string[] CautiousRules = ["MaxLengthAttribute(", "MinLengthAttribute(", ".LengthAttribute(", "CompareAttribute(",
        "RangeAttribute(typeof", "DefaultValueAttribute(typeof"];

    public static string MemberName(MemberModel member) => UniqueNames.Pascal(member.Local) + "Member";

    public static string Declaration(MemberModel member)
    {
        string?[] settings =
        [
            member.SentAs is null ? null : $"SentAs = {CodeWriter.Quote(member.SentAs)}",
            member.Display is null ? null : $"Display = {member.Display}",
            member.Rules.Count == 0 ? null : $"Rules = [{string.Join(", ", member.Rules)}]",
        ];
        var initializer = string.Join(", ", settings.OfType<string>());
        return $"new({CodeWriter.Quote(member.Name)})" + (initializer.Length == 0 ? "" : $" {{ {initializer} }}");
    }

    /// <summary>Writes the suppression that a class needs if it makes any of these attributes.</summary>
    public static void Suppress(CodeWriter code, IEnumerable<string?> attributes)
    {
        if (attributes.Any(attribute => CautiousRules.Any(rule => attribute?.Contains(rule) == true)))
        {
            code.Line("[global::System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\",")
                .Line("    Justification = \"Length rules get only strings and ICollections, [Compare] is applied by generated code, and ranges are of built-in types.\")]");
        }
    }

    /// <summary>The field of a value that names its own source.</summary>
    public static string Lookup(MemberModel member, string binder, string declaration) => member.Source switch
    {
        Source.Usual => $"{binder}.PathOrQuery({declaration})",
        Source.Header => $"{binder}.Header({declaration}, isList: {(member.Shape.IsCollection ? "true" : "false")})",
        _ => $"{binder}.{member.Source}({declaration})",
    };

    /// <summary>The value, given what stands for it when nothing was sent.</summary>
    public static string Read(MemberModel member, string field, string? fallback, bool isOfForm) =>
        member.IsRequired && member.Default is null ? $"{field}.IsAbsent ? {field}.Missing<{member.Shape.FullType}>() : {Read(member.Shape, field)}"
        : fallback is not null && !IsImplied(member, fallback) ? $"{IsLeftOut(member, field, isOfForm)} ? {fallback} : {ReadSent(member, field)}"
        : ReadSent(member, field);

    /// <summary>The condition under which a member keeps its default.</summary>
    public static string IsLeftOut(MemberModel member, string field, bool isOfForm) => member.Shape switch
    {
        { Kind: ShapeKind.Flag, IsNullable: false } when isOfForm && member.Source is Source.Usual or Source.Body =>
            $"({field}.IsOmitted && !{field}.IsUnchecked)",
        { IsNullable: true } or { IsCollection: true } or { Kind: ShapeKind.Text or ShapeKind.Json or ShapeKind.Optional } => $"{field}.IsAbsent",
        _ => $"{field}.IsOmitted",
    };

    /// <summary>The statement that applies the member's rules, or null if it has none.</summary>
    public static string? Check(MemberModel member, string field, string owner, string value)
    {
        var isOptional = member.Shape.Kind == ShapeKind.Optional;
        var (shape, held) = isOptional ? (member.Shape.Item!, member.Shape.IsNullable ? $"{value}?.Value" : $"{value}.Value") : (member.Shape, value);

        // Length rules count a set by reflection, and an array without.
        var counted = shape is { Kind: ShapeKind.List, Detail: not ("{0}" or "{0}.ToArray()"), IsStruct: false }
            ? $"{held} is null ? null : global::System.Linq.Enumerable.ToArray({held})"
            : held;
        var check = $"{field}.Check({owner}, {counted});";
        return member.Rules.Count == 0 ? null : isOptional ? $"if (!{field}.IsAbsent) {check}" : check;
    }

    /// <summary>Whether reading an absent field gives this value anyway.</summary>
    private static bool IsImplied(MemberModel member, string fallback) =>
        (member.Shape is { IsNullable: true } or { Kind: ShapeKind.Optional } || IsCheckbox(member))
            && fallback.StartsWith("default(", StringComparison.Ordinal);

    private static bool IsCheckbox(MemberModel member) => member is { Shape: { Kind: ShapeKind.Flag, IsNullable: false }, Source: not Source.Path };

    private static string ReadSent(MemberModel member, string field) =>
        IsCheckbox(member) ? $"!{field}.IsOmitted && {Read(member.Shape, field)}" : Read(member.Shape, field);

    private static string Read(ValueShape shape, string field, int depth = 0)
    {
        var item = depth == 0 ? "item" : $"item{depth + 1}";
        var read = shape.Kind switch
        {
            ShapeKind.Flag or ShapeKind.Value or ShapeKind.Parsable => $"{field}.Value<{shape.Type}>()",
            ShapeKind.Enum => $"{field}.Enum<{shape.Type}>()",
            ShapeKind.Object => $"{shape.Detail}.Read({field})",
            ShapeKind.Json => $"{field}.Json<{shape.Type}>({(shape.Detail is null ? "" : "static options => " + shape.Detail)})",
            ShapeKind.Optional => $"({field}.IsAbsent ? default : new Optional<{shape.Item!.FullType}>({Read(shape.Item, field, depth)}))",
            ShapeKind.List =>
                string.Format(
                    CultureInfo.InvariantCulture, shape.Detail!, $"{field}.List<{shape.Item!.FullType}>(static {item} => {Read(shape.Item, item, depth + 1)})"),
            ShapeKind.Dictionary =>
                $"{field}.Dictionary<{shape.Key!.Type}, {shape.Item!.FullType}>("
                + $"static {item} => {Read(shape.Key, item, depth + 1)}, static {item} => {Read(shape.Item, item, depth + 1)})",
            _ => $"{field}.{shape.Kind}()",
        };
        var isNothing = shape.Kind is ShapeKind.Text or ShapeKind.Json or ShapeKind.Bytes ? $"{field}.IsAbsent" : $"{field}.IsOmitted";
        return !shape.IsNullable ? read : $"{isNothing} || {field}.IsNull ? default({shape.FullType}) : {read}";
    }
}
