using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Mortise.Generators.Data;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Json;
using Mortise.Generators.Web.Reading;

namespace Mortise.Generators.Web.Checks;

/// <summary>
/// Silences the trimming warning on <c>[MaxLength]</c> and its kin where it doesn't apply. Those attributes warn wherever they
/// stand, because for some values they reflect.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RuleTrimSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule = new(
        "MOR0112", "IL2026",
        "The attribute doesn't reflect on a string, a list or a built-in type, and Mortise's binder applies it to its inputs without reflection.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [Rule];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is { } tree
                && tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan).FirstAncestorOrSelf<AttributeSyntax>() is { } attribute
                && IsSafe(attribute, context.GetSemanticModel(tree), context.CancellationToken))
            {
                context.ReportSuppression(Suppression.Create(Rule, diagnostic));
            }
        }
    }

    private static bool IsSafe(AttributeSyntax attribute, SemanticModel model, CancellationToken cancellation)
    {
        var rule = model.GetSymbolInfo(attribute, cancellation).Symbol?.ContainingType;
        var owner = attribute.Parent?.Parent is { } declaration ? model.GetDeclaredSymbol(declaration, cancellation) : null;
        if (!rule.IsIn(WebSymbols.Annotations) || ((owner as IParameterSymbol)?.Type ?? (owner as IPropertySymbol)?.Type) is not { } type)
        {
            return false;
        }

        var holder = owner!.ContainingType;

        // Only the binder applies rules to an Optional, so one marks even a nested class as an input.
        var isBound = holder.IsInput() || holder.IsController() || EntityParameter.IsEntity(holder) || type.Is(WebSymbols.MortiseWeb, "Optional`1");
        return rule!.Name switch
        {
            "MaxLengthAttribute" or "MinLengthAttribute" or "LengthAttribute" =>
                isBound || type.SpecialType == SpecialType.System_String || type.Implementation("System.Collections", "ICollection") is not null,
            "RangeAttribute" => attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression is TypeOfExpressionSyntax bounds
                && model.GetTypeInfo(bounds.Type, cancellation).Type is { } operand && ContractReader.BuiltInConverter(operand) is not null,
            "CompareAttribute" => isBound,
            _ => false,
        };
    }
}
