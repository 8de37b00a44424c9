using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Mortise.Generators.Data.Reading;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Data.Checks;

/// <summary>Checks how SQL and repositories are used. It is an analyzer because holes may name generated columns, which a generator can't see.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SqlAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(DataRules.NotAnEntity, DataRules.QuotedHole, DataRules.BadHole);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (start.Compilation.GetTypeByMetadataName("Mortise.Data.Sql") is not null)
            {
                start.RegisterOperationAction(CheckHoles, OperationKind.InterpolatedStringHandlerCreation);
                start.RegisterSyntaxNodeAction(CheckRepository, SyntaxKind.GenericName);
            }
        });
    }

    private static void CheckRepository(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is GenericNameSyntax { Identifier.ValueText: "Repository", IsUnboundGenericName: false } name
            && context.SemanticModel.GetSymbolInfo(name, context.CancellationToken).Symbol is INamedTypeSymbol repository
            && repository.Is("Mortise.Data", "Repository`1")
            && repository.TypeArguments[0] is INamedTypeSymbol { TypeKind: not TypeKind.Error } type
            && !EntityFacts.IsEntity(type))
        {
            context.ReportDiagnostic(Diagnostic.Create(DataRules.NotAnEntity, name.TypeArgumentList.Arguments[0].GetLocation(), type.Name));
        }
    }

    private static void CheckHoles(OperationAnalysisContext context)
    {
        if (!context.Operation.Type.Is("Mortise.Data", "Sql"))
        {
            return;
        }

        var scanner = new SqlScanner();
        foreach (var part in PartsOf(((IInterpolatedStringHandlerCreationOperation)context.Operation).Content))
        {
            if (part is not IInterpolatedStringAppendOperation { AppendCall: IInvocationOperation { Arguments.Length: 1 } call })
            {
                continue;
            }

            var value = call.Arguments[0].Value;
            if (part.Kind == OperationKind.InterpolatedStringAppendLiteral)
            {
                scanner.Read(value.ConstantValue.Value as string ?? "");
            }
            else if (value.Type is { } type && !IsFragment(type))
            {
                if (scanner.Inside is { } inside)
                {
                    context.ReportDiagnostic(Diagnostic.Create(DataRules.QuotedHole, value.Syntax.GetLocation(), inside));
                }
                else if (!IsValue(type) && !(ItemOf(type) is { } item && IsValue(item)))
                {
                    context.ReportDiagnostic(
                        Diagnostic.Create(DataRules.BadHole, value.Syntax.GetLocation(), type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)));
                }
            }
        }
    }

    private static IEnumerable<IOperation> PartsOf(IOperation content) =>
        content is IInterpolatedStringAdditionOperation sum ? PartsOf(sum.Left).Concat(PartsOf(sum.Right)) : content.ChildOperations;

    private static bool IsFragment(ITypeSymbol type) =>
        type.Is("Mortise.Data", "Sql") || type.Is("Mortise.Data", "Sort`1") || type.Inherits("Mortise.Data", "Column");

    /// <summary>What only the run can tell, such as an <c>object</c>, is left to it.</summary>
    private static bool IsValue(ITypeSymbol type) =>
        ValueKinds.Of(type) is not null
        || ValueKinds.Unwrap(type) is { SpecialType: SpecialType.System_Object or SpecialType.System_Enum }
            or { TypeKind: TypeKind.TypeParameter or TypeKind.Error or TypeKind.Dynamic };

    private static ITypeSymbol? ItemOf(ITypeSymbol type) =>
        type.AllInterfaces.Concat([type]).OfType<INamedTypeSymbol>()
            .FirstOrDefault(face => face.Is("System.Collections.Generic", "IEnumerable`1"))?.TypeArguments[0];
}
