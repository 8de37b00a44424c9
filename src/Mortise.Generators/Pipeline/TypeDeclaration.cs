using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Mortise.Generators.Pipeline;

/// <summary>What it takes to write another part of a user's type.</summary>
/// <param name="Namespace">Empty for the global namespace.</param>
/// <param name="Headers">Such as <c>partial class Outer</c>, outermost first.</param>
/// <param name="FileName">A stem for generated files that no other type of the assembly shares.</param>
internal sealed record TypeDeclaration(string Namespace, EquatableArray<string> Headers, string FileName)
{
    public static TypeDeclaration Of(INamedTypeSymbol type)
    {
        var nesting = Nesting(type).Reverse().ToList();
        var space = NamespaceOf(type);
        var name = string.Join(".", nesting.Select(part => part.MetadataName.Replace('`', '-')));
        name = (space.Length == 0 ? name : space + "." + name).Replace("@", "");

        // File names are compared without regard to case, type names are not.
        var hasTwin = type.ContainingSymbol is INamespaceOrTypeSymbol parent
            && parent.GetTypeMembers().Any(other => other.Name != type.Name && other.Name.Equals(type.Name, StringComparison.OrdinalIgnoreCase));
        return new(space, nesting.Select(Header).ToEquatableArray(), hasTwin ? name + "-" + string.Concat(type.Name.Select(c => char.IsUpper(c) ? '1' : '0')) : name);
    }

    /// <summary>As C# spells it. This runs for every type on every edit, where <c>ToDisplayString</c> is too slow.</summary>
    public static string NamespaceOf(ISymbol symbol) => symbol.ContainingNamespace is not { IsGlobalNamespace: false } space ? ""
        : space.ContainingNamespace.IsGlobalNamespace ? CodeWriter.Identifier(space.Name)
        : NamespaceOf(space) + "." + CodeWriter.Identifier(space.Name);

    /// <summary>The type, or the nearest type around it, that lacks <c>partial</c>; null when a part can be added.</summary>
    public static INamedTypeSymbol? FirstNotPartial(INamedTypeSymbol type) =>
        Nesting(type).FirstOrDefault(part => !part.DeclaringSyntaxReferences.Any(
            reference => reference.GetSyntax() is TypeDeclarationSyntax syntax && syntax.Modifiers.Any(SyntaxKind.PartialKeyword)));

    private static IEnumerable<INamedTypeSymbol> Nesting(INamedTypeSymbol type)
    {
        for (var part = type; part is not null; part = part.ContainingType)
        {
            yield return part;
        }
    }

    private static string Header(INamedTypeSymbol type)
    {
        var keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRecord: true, IsValueType: true } => "record struct",
            { IsRecord: true } => "record",
            { IsValueType: true } => "struct",
            _ => "class",
        };
        var parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => CodeWriter.Identifier(parameter.Name)))}>";
        return $"partial {keyword} {CodeWriter.Identifier(type.Name)}{parameters}";
    }
}
