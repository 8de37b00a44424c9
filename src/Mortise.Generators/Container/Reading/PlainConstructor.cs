using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>
/// Reads the usual service, whose one constructor is a primary one of bare parameters, without asking for its members. Asking makes
/// Roslyn bind every member and search every body for captured parameters, and a generator would pay that on each keystroke.
/// </summary>
internal static class PlainConstructor
{
    /// <summary>Null unless the parameters' types are all that there is to know about how the class is built.</summary>
    public static (ITypeSymbol Type, SourcePlace? Place)[]? ParametersOf(INamedTypeSymbol type, Compilation compilation)
    {
        if (type is not { IsGenericType: false, DeclaringSyntaxReferences.Length: 1 }
            || type.DeclaringSyntaxReferences[0].GetSyntax() is not ClassDeclarationSyntax { ParameterList.Parameters: var parameters } declaration
            || type.BaseType is not { SpecialType: SpecialType.System_Object }
            || declaration.Members.Any(member => member is ConstructorDeclarationSyntax || member.Modifiers.Any(SyntaxKind.RequiredKeyword))
            || !compilation.ContainsSyntaxTree(declaration.SyntaxTree))
        {
            return null;
        }

        var model = compilation.GetSemanticModel(declaration.SyntaxTree);
        var read = new (ITypeSymbol, SourcePlace?)[parameters.Count];
        for (var i = 0; i < read.Length; i++)
        {
            if (parameters[i] is not { AttributeLists.Count: 0, Modifiers.Count: 0, Default: null, Type: NameSyntax name } parameter
                || model.GetTypeInfo(name).Type is not { IsReferenceType: true, TypeKind: not TypeKind.Error } needed)
            {
                return null;
            }

            read[i] = (needed, SourcePlace.Of(parameter.Identifier.GetLocation()));
        }

        return read;
    }
}
