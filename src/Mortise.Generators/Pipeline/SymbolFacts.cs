using Microsoft.CodeAnalysis;

namespace Mortise.Generators.Pipeline;

/// <summary>Questions that every reader asks of symbols.</summary>
internal static class SymbolFacts
{
    /// <summary>The type as generated code names it, with no nullable annotation on a reference type.</summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>Whether the type, or the generic type that it closes, has this namespace and metadata name.</summary>
    public static bool Is(this ITypeSymbol? type, string space, string metadataName) =>
        type is INamedTypeSymbol { ContainingType: null }
        && metadataName.StartsWith(type.Name, StringComparison.Ordinal) // A generic type builds its metadata name anew each time.
        && type.MetadataName == metadataName
        && IsNamespace(type.ContainingNamespace, space, space.Length);

    /// <summary>Whether the type or one of its base classes <see cref="Is"/> the one named.</summary>
    public static bool Inherits(this ITypeSymbol? type, string space, string metadataName) =>
        type is not null && (type.Is(space, metadataName) || type.BaseType.Inherits(space, metadataName));

    /// <summary>The symbol's first attribute of the class named, or of a class derived from it.</summary>
    public static AttributeData? Attribute(this ISymbol symbol, string space, string metadataName)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.Inherits(space, metadataName))
            {
                return attribute;
            }
        }

        return null;
    }

    /// <summary>Whether a call of the constructor need not set the type's <c>required</c> members.</summary>
    public static bool SetsRequiredMembers(this IMethodSymbol? constructor) =>
        constructor?.Attribute("System.Diagnostics.CodeAnalysis", "SetsRequiredMembersAttribute") is not null;

    /// <summary>Whether the compiler has already reported that part of this type doesn't exist.</summary>
    public static bool HasError(this ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Error } => true,
        IArrayTypeSymbol array => array.ElementType.HasError(),
        INamedTypeSymbol named => (!named.IsUnboundGenericType && named.TypeArguments.Any(HasError)) || named.ContainingType?.HasError() == true,
        _ => false,
    };

    private static bool IsNamespace(INamespaceSymbol? symbol, string space, int end)
    {
        if (symbol is null || symbol.IsGlobalNamespace || end <= 0)
        {
            return symbol is { IsGlobalNamespace: true } && end <= 0;
        }

        var start = space.LastIndexOf('.', end - 1) + 1;
        return symbol.Name.Length == end - start
            && string.CompareOrdinal(space, start, symbol.Name, 0, end - start) == 0
            && IsNamespace(symbol.ContainingNamespace, space, start - 1);
    }
}
