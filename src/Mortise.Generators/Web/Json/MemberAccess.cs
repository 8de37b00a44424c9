using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Json;

/// <summary>Writes the C# that gets and sets a member of <c>owner</c>, an <c>object</c>, also where C# alone can't: init-only and private accessors.</summary>
internal sealed class MemberAccess(Compilation compilation, INamedTypeSymbol type, DataMember member)
{
    /// <summary>The local functions that the code calls.</summary>
    public List<string> Accessors { get; } = [];

    private string Owner =>
        type.IsValueType
            ? $"Unsafe.Unbox<{type.Spelling()}>(owner)"
            : $"(({(type.TypeKind == TypeKind.Interface ? member.Symbol.ContainingType : type).Spelling()})owner)";

    private string Direct => $"{Owner}.{CodeWriter.Identifier(member.Name)}";

    private string Reflected =>
        $"typeof({member.Symbol.ContainingType.Spelling()}).GetProperty({CodeWriter.Quote(member.Name)}, "
        + "BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)";

    public string? Getter() => member switch
    {
        { Symbol: IFieldSymbol } => Direct,
        { Getter: null } => null,
        { Getter: var getter } when compilation.CanName(getter) => Direct,
        { Getter.ContainingType.IsGenericType: true } => $"(({member.Type.Spelling()}){Reflected}.GetValue(owner))",
        _ => Call(member.Getter, member.Type.Spelling(), null),
    };

    public string? Setter(string value) => member switch
    {
        { Symbol: IFieldSymbol field } => field.IsReadOnly ? null : $"{Direct} = {value}",
        { Setter: null } => null,
        { Setter: { IsInitOnly: false } setter } when compilation.CanName(setter) => $"{Direct} = {value}",

        // An accessor for a generic type must repeat its type parameters and constraints. The trimmer follows this call just as well.
        { Setter.ContainingType.IsGenericType: true } => $"{Reflected}.SetValue(owner, ({member.Type.Spelling()}){value})",
        _ => Call(member.Setter, "void", value),
    };

    private string Call(IMethodSymbol accessor, string result, string? value)
    {
        var byReference = type.IsValueType ? "ref " : "";
        var parameters = $"{byReference}{accessor.ContainingType.Spelling()} owner" + (value is null ? "" : $", {member.Type.Spelling()} value");
        var name = (value is null ? "Get" : "Set") + member.Name;
        Accessors.Add($"[UnsafeAccessor(UnsafeAccessorKind.Method, Name = {CodeWriter.Quote(accessor.Name)})]\nstatic extern {result} {name}({parameters});");
        return $"{name}({byReference}{Owner}{(value is null ? "" : ", " + value)})";
    }
}
