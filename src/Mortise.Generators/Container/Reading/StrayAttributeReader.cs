using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Finds a module's attributes in a class that isn't one, where they would silently do nothing.</summary>
internal static class StrayAttributeReader
{
    /// <summary>Spelling only narrows the search; <see cref="Read"/> decides by symbol.</summary>
    public static bool MayHaveStray(SyntaxNode node)
    {
        if (node is not TypeDeclarationSyntax type)
        {
            return false;
        }

        var names = type.AttributeLists.Concat(type.Members.OfType<MethodDeclarationSyntax>().SelectMany(method => method.AttributeLists))
            .SelectMany(list => list.Attributes)
            .Select(attribute => ((attribute.Name as QualifiedNameSyntax)?.Right ?? attribute.Name as SimpleNameSyntax)?.Identifier.ValueText)
            .ToList();
        return !names.Contains("Module") && names.Exists(name => name is "Singleton" or "Scoped" or "Transient" or "Alias" or "Extend" or "Run");
    }

    public static Finding? Read(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        if (context.SemanticModel.GetDeclaredSymbol(context.Node, cancel) is not INamedTypeSymbol type || type.Attribute("Mortise", "ModuleAttribute") is not null)
        {
            return null;
        }

        // A module inherits the methods of an abstract base class.
        var stray = type.GetAttributes().Concat(type.IsAbstract ? [] : type.GetMembers().SelectMany(member => member.GetAttributes()))
            .FirstOrDefault(attribute => MemberReader.KindOf(attribute) is not null || attribute.AttributeClass.Is("Mortise", "AliasAttribute`2"));
        return stray?.ApplicationSyntaxReference is { } syntax && syntax.SyntaxTree == context.Node.SyntaxTree && context.Node.Span.Contains(syntax.Span)
            ? Finding.Of(ContainerRules.OutsideModule, SourcePlace.Of(stray), stray.AttributeClass!.Name.Replace("Attribute", ""), type.Name)
            : null;
    }
}
