using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads the type parameters of an open generic service or extension.</summary>
internal static class TemplateReader
{
    public static TemplateModel Read(string name, TypeRef service, IReadOnlyList<ITypeParameterSymbol> symbols, NeedReader reader, Compilation compilation)
    {
        var parameters = symbols.Select(TypeReader.ReadParameter).ToEquatableArray();
        var isPublic = service.IsVisibleFrom("") && parameters.All(parameter => parameter.Facts!.Supertypes.All(constraint => constraint.IsVisibleFrom("")));
        var constraints = string.Concat(symbols.Select(Clause));
        return new(name, isPublic, parameters, constraints, ImplicitClassReader.ReadOpen(reader, compilation), reader.ImplicitClasses());
    }

    /// <summary>Whether knowing the closed <paramref name="type"/> settles every one of <paramref name="parameters"/>.</summary>
    public static bool Infers(ITypeSymbol type, IEnumerable<ITypeSymbol> parameters) => parameters.All(parameter => Mentions(type, parameter));

    private static bool Mentions(ITypeSymbol type, ITypeSymbol parameter) => type switch
    {
        INamedTypeSymbol named => TypeReader.AllArguments(named).Any(argument => Mentions(argument, parameter)),
        IArrayTypeSymbol array => Mentions(array.ElementType, parameter),
        _ => SymbolEqualityComparer.Default.Equals(type, parameter),
    };

    private static string Clause(ITypeParameterSymbol parameter)
    {
        var kind = parameter.HasUnmanagedTypeConstraint ? "unmanaged"
            : parameter.HasValueTypeConstraint ? "struct"
            : parameter.HasReferenceTypeConstraint ? "class"
            : parameter.HasNotNullConstraint ? "notnull"
            : null;
        var parts = parameter.ConstraintTypes.Select(type => type.Code()).Prepend(kind).Append(parameter.HasConstructorConstraint ? "new()" : null).OfType<string>().ToList();
        return parts.Count == 0 ? "" : $"\n    where {CodeWriter.Identifier(parameter.Name)} : {string.Join(", ", parts)}";
    }
}
