using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Data.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Reading;

/// <summary>Finds the types that calls such as <c>QueryAsync&lt;T&gt;</c> read rows into.</summary>
internal static class QueryReader
{
    public static bool MayBeQuery(SyntaxNode node) =>
        node is GenericNameSyntax { Arity: 1 } name
        && name.Identifier.ValueText is "QueryAsync" or "QueryFirstOrDefaultAsync" or "QuerySingleAsync" or "StreamAsync";

    public static Outcome<RowModel>? Read(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        // The call's arguments may name generated columns, and so not bind yet. Its candidates are known all the same.
        var (name, model) = ((GenericNameSyntax)context.Node, context.SemanticModel);
        var found = model.GetSymbolInfo(name, cancellation);
        var method = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
        var argument = name.TypeArgumentList.Arguments[0];
        if (!(method is null ? model.Compilation.GetTypeByMetadataName("Mortise.Data.Database") is not null : method.ContainingType.Is("Mortise.Data", "Database"))
            || model.GetTypeInfo(argument, cancellation).Type is not { } type
            || EntityFacts.IsEntity(type)
            || IsOpen(type))
        {
            return null;
        }

        // A receiver that comes from generated code, such as a container's scope, has no type yet. It may be a Database, so it gets a map, but no error.
        var row = new RowReader(model.Compilation, null, SourcePlace.Of(argument.GetLocation())).Read(type);
        return method is null ? row with { Finding = null } : row;
    }

    private static bool IsOpen(ITypeSymbol type) =>
        type is ITypeParameterSymbol
            || (type is INamedTypeSymbol named && (named.TypeArguments.Any(IsOpen) || (named.ContainingType is { } outer && IsOpen(outer))));
}
