using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace Mortise.CodeFixes;

/// <summary>Adds <c>partial</c> to a module, container or entity, and to the types around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["MOR0006", "MOR0201"];

    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(context.Span).FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } type)
        {
            return;
        }

        var generator = SyntaxGenerator.GetGenerator(context.Document);
        var changed = root.ReplaceNodes(
            type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>(),
            (_, declaration) => generator.WithModifiers(declaration, generator.GetModifiers(declaration).WithPartial(true)));
        context.RegisterCodeFix(
            CodeAction.Create($"Make {type.Identifier.ValueText} partial", _ => Task.FromResult(context.Document.WithSyntaxRoot(changed)), nameof(AddPartialFix)),
            context.Diagnostics);
    }
}
