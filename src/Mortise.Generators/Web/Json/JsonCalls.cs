using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Json;

/// <summary>Finds the types that calls such as <c>Json(book)</c>, <c>Results.Ok(book)</c> and <c>Session.Set("cart", cart)</c> turn into JSON.</summary>
internal static class JsonCalls
{
    /// <summary>Goes by the name alone, so that no other call is ever bound.</summary>
    public static bool IsCandidate(SyntaxNode node) => node is InvocationExpressionSyntax call && NameOf(call.Expression) switch
    {
        "Json" or "Xml" or "Ok" or "Created" or "CreatedAtRoute" or "Accepted" or "AcceptedAtRoute" or "BadRequest" or "NotFound" or "Conflict" or "UnprocessableEntity"
            or "InternalServerError" or "ServerSentEvents" or "WriteAsJsonAsync" => call.ArgumentList.Arguments.Count > 0,
        "Set" => call.ArgumentList.Arguments.Count == 2,
        "GetAsync" or "TakeAsync" or "ReadFromJsonAsync" => call.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax },
        _ => false,
    };

    public static string? NameOf(ExpressionSyntax expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        _ => null,
    };

    public static JsonUse? Read(GeneratorSyntaxContext syntax, CancellationToken cancellation)
    {
        var model = syntax.SemanticModel;
        if (model.Compilation.GetTypeByMetadataName("Mortise.CompilerServices.JsonContracts") is null
            || TypeOf((InvocationExpressionSyntax)syntax.Node, model, cancellation) is not { } type)
        {
            return null;
        }

        var reader = new ContractReader(model.Compilation);
        reader.AddOutput(type, SourcePlace.Of(syntax.Node.GetLocation()));
        return reader.Result();
    }

    /// <summary>A call in <c>CrudController&lt;T&gt;</c> has a type to describe only once a controller has chosen <c>T</c>.</summary>
    public static void AddFromGenericBases(INamedTypeSymbol controller, Compilation compilation, ContractReader reader)
    {
        foreach (var level in controller.Lineage().Where(level => level.IsGenericType))
        {
            var parts = level.DeclaringSyntaxReferences.Where(part => compilation.ContainsSyntaxTree(part.SyntaxTree));
            foreach (var call in parts.SelectMany(part => part.GetSyntax().DescendantNodes()).Where(IsCandidate))
            {
                if (TypeOf((InvocationExpressionSyntax)call, compilation.GetSemanticModel(call.SyntaxTree), default) is { } type && IsOpen(type))
                {
                    reader.AddOutput(Close(type, level, compilation), SourcePlace.Of(call.GetLocation()));
                }
            }
        }
    }

    /// <summary>The method called. An argument may use a generated link, which doesn't exist yet, and then the only candidate stands in.</summary>
    public static IMethodSymbol? Bind(SemanticModel model, SyntaxNode call, CancellationToken cancellation = default)
    {
        var info = model.GetSymbolInfo(call, cancellation);
        var count = (call as InvocationExpressionSyntax)?.ArgumentList.Arguments.Count ?? 0;
        return info.Symbol as IMethodSymbol
            ?? info.CandidateSymbols.OfType<IMethodSymbol>()
                .Where(method => method.Parameters.Length >= count)
                .OrderByDescending(method => method.IsGenericMethod)
                .ThenBy(method => method.Parameters.Length)
                .FirstOrDefault();
    }

    public static bool IsOpen(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol => true,
        IArrayTypeSymbol array => IsOpen(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.Any(IsOpen) || (named.ContainingType is { } outer && IsOpen(outer)),
        _ => false,
    };

    /// <summary>Replaces the type parameters of a generic class with the arguments that it was given.</summary>
    public static ITypeSymbol Close(ITypeSymbol type, INamedTypeSymbol owner, Compilation compilation) => type switch
    {
        ITypeParameterSymbol parameter when SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, owner.OriginalDefinition) =>
            owner.TypeArguments[parameter.Ordinal],
        IArrayTypeSymbol array => compilation.CreateArrayTypeSymbol(Close(array.ElementType, owner, compilation), array.Rank),
        INamedTypeSymbol { Arity: > 0 } named =>
            named.ConstructedFrom.Construct([.. named.TypeArguments.Select(argument => Close(argument, owner, compilation))]),
        _ => type,
    };

    private static ITypeSymbol? TypeOf(InvocationExpressionSyntax call, SemanticModel model, CancellationToken cancellation)
    {
        if (Bind(model, call, cancellation) is not { } method
            || method.Parameters.Any(parameter => parameter.Type.Name is "JsonTypeInfo" or "JsonSerializerContext"))
        {
            return null;
        }

        // ASP.NET Core's methods outside a controller belong to minimal APIs, which have their own rules.
        var isOurs = method.ContainingType.IsIn(MortiseWeb)
            || (method.ContainingType.IsIn(Http)
                && call.Ancestors()
                    .OfType<ClassDeclarationSyntax>()
                    .Any(owner => (model.GetDeclaredSymbol(owner, cancellation) as ITypeSymbol).IsController()));
        if (!isOurs)
        {
            return null;
        }

        if (method.TypeArguments.FirstOrDefault() is { } inferred && !inferred.HasError()
            && !SymbolEqualityComparer.Default.Equals(inferred, method.TypeParameters[0]))
        {
            return inferred;
        }

        var value = call.ArgumentList.Arguments.Where(
            (argument, i) => (argument.NameColon?.Name.Identifier.ValueText ?? method.Parameters.ElementAtOrDefault(i)?.Name) is "value" or "data" or "error");
        return value.Select(argument => model.GetTypeInfo(argument.Expression, cancellation).Type).FirstOrDefault();
    }
}
