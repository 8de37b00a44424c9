using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads calls of <c>Create&lt;T&gt;</c>, and of <c>Get&lt;T&gt;</c> for a generic type, so that what they need is compiled too.</summary>
internal static class RequestReader
{
    public static bool MayBeRequest(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: GenericNameSyntax { TypeArgumentList.Arguments: { Count: 1 } types } name } }
        && (name.Identifier.ValueText == "Create"
            || (name.Identifier.ValueText == "Get" && types[0] is GenericNameSyntax or ArrayTypeSyntax or QualifiedNameSyntax { Right: GenericNameSyntax }));

    public static Request? Read(GeneratorSyntaxContext context, CancellationToken cancel)
    {
        var access = (MemberAccessExpressionSyntax)((InvocationExpressionSyntax)context.Node).Expression;
        var name = (GenericNameSyntax)access.Name;

        // A compiled container's base class is generated, so calls on it, and on what it returns, don't bind yet.
        if (context.SemanticModel.GetTypeInfo(access.Expression, cancel).Type is not { } receiver
            || !(receiver.TypeKind == TypeKind.Error || receiver.Inherits("Mortise", "Scope") || receiver.Attribute("Mortise", "ContainerAttribute") is not null)
            || context.SemanticModel.GetTypeInfo(name.TypeArgumentList.Arguments[0], cancel).Type is not { } type)
        {
            return null;
        }

        var reader = new NeedReader(context.SemanticModel.Compilation);
        var creates = name.Identifier.ValueText == "Create";
        List<Need> needs = !creates ? [reader.Read(type, null, null, null)]
            : type is INamedTypeSymbol named && reader.Construct(named, out _) is { } call ? [.. call.Needs.Select(need => need with { Place = null })]
            : [];
        return reader.SawErrorType || !reader.CanName(type) || needs.Count == 0 || TypeReader.Read(type).IsOpen
            ? null
            : new(needs.ToEquatableArray(), creates ? reader.ImplicitClasses() : default);
    }
}
