using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Mortise.CodeFixes;

/// <summary>Offers to register each class of the project that could be the missing service, or to import it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddRegistrationFix : CodeFixProvider
{
    private const int MostClasses = 4;

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["MOR0001"];

    /// <summary>Each missing service takes a choice of its own.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var cancel = context.CancellationToken;
        if (await context.Document.GetSemanticModelAsync(cancel).ConfigureAwait(false) is not { } model
            || model.GetDeclaredSymbol((await model.SyntaxTree.GetRootAsync(cancel).ConfigureAwait(false)).FindNode(context.Span), cancel) is not { } consumer
            || ServiceOf(consumer) is not { } service)
        {
            return;
        }

        var types = TypesIn(model.Compilation.Assembly.GlobalNamespace).ToList();
        if (NearestModule(types, consumer) is not { } module)
        {
            return;
        }

        var classes = types.Where(type => type is { TypeKind: TypeKind.Class, IsAbstract: false, IsGenericType: false } && model.Compilation.HasImplicitConversion(type, service)).Take(MostClasses);
        var choices = classes.SelectMany(type => ((string[])["Singleton", "Scoped", "Transient"]).Select(lifetime => (Attribute: lifetime, Types: new[] { service, type })))
            .Append((Attribute: "Import", Types: [service]));
        foreach (var (attribute, arguments) in choices)
        {
            var title = $"Add [{attribute}<{string.Join(", ", arguments.Select(type => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)))}>] to {module.Name}";
            context.RegisterCodeFix(CodeAction.Create(title, token => AddAsync(context.Document.Project.Solution, module, attribute, arguments, token), title), context.Diagnostics);
        }
    }

    /// <summary>Null for a named service or a plain value, which takes a factory method that only the user can write.</summary>
    private static ITypeSymbol? ServiceOf(ISymbol consumer)
    {
        var type = (consumer as IParameterSymbol)?.Type ?? (consumer as IPropertySymbol)?.Type;
        while (type is INamedTypeSymbol { MetadataName: "Lazy`1" or "Func`1", ContainingNamespace.Name: "System" } wrapper)
        {
            type = wrapper.TypeArguments[0];
        }

        var isNamed = consumer.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is "NamedAttribute" or "FromKeyedServicesAttribute");
        return type is INamedTypeSymbol { IsReferenceType: true, SpecialType: not (SpecialType.System_String or SpecialType.System_Object) } named
            && !isNamed
            && named.TypeArguments.All(argument => argument.TypeKind != TypeKind.TypeParameter)
            ? type
            : null;
    }

    /// <summary>Of the modules that a container lists, or else of all, the one whose namespace shares most with the consumer's.</summary>
    private static INamedTypeSymbol? NearestModule(List<INamedTypeSymbol> types, ISymbol consumer)
    {
        var listed = types.Select(type => Marked(type, "ContainerAttribute")).OfType<AttributeData>()
            .SelectMany(container => container.ConstructorArguments.Where(argument => argument is { Kind: TypedConstantKind.Array, IsNull: false }).SelectMany(argument => argument.Values))
            .Select(value => value.Value as ISymbol)
            .ToList();
        var home = consumer.ContainingNamespace.ToDisplayString().Split('.');
        return types.Where(type => Marked(type, "ModuleAttribute") is not null)
            .OrderByDescending(module => listed.Contains(module, SymbolEqualityComparer.Default))
            .ThenByDescending(module => module.ContainingNamespace.ToDisplayString().Split('.').Zip(home, string.Equals).TakeWhile(same => same).Count())
            .FirstOrDefault();
    }

    private static async Task<Solution> AddAsync(Solution solution, INamedTypeSymbol module, string attribute, ITypeSymbol[] arguments, CancellationToken cancel)
    {
        var marker = await Marked(module, "ModuleAttribute")!.ApplicationSyntaxReference!.GetSyntaxAsync(cancel).ConfigureAwait(false);
        var declaration = marker.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        var document = solution.GetDocument(marker.SyntaxTree)!;
        var model = (await document.GetSemanticModelAsync(cancel).ConfigureAwait(false))!;
        var text = await document.GetTextAsync(cancel).ConfigureAwait(false);

        // The attribute is qualified as [Module] is, and goes on a line of its own after the last one.
        var space = ((AttributeSyntax)marker).Name is QualifiedNameSyntax qualified ? qualified.Left + "." : "";
        var added = $"[{space}{attribute}<{string.Join(", ", arguments.Select(type => type.ToMinimalDisplayString(model, declaration.SpanStart)))}>]";
        var last = declaration.AttributeLists.Last();
        var lineEnd = last.GetTrailingTrivia().FirstOrDefault(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)).ToString();
        var indent = string.Concat(text.Lines.GetLineFromPosition(last.SpanStart).ToString().TakeWhile(char.IsWhiteSpace));
        return solution.WithDocumentText(document.Id, text.Replace(last.FullSpan.End, 0, lineEnd.Length == 0 ? added + " " : indent + added + lineEnd));
    }

    private static AttributeData? Marked(INamedTypeSymbol type, string attribute) =>
        type.GetAttributes().FirstOrDefault(data => data.AttributeClass?.ToDisplayString() == $"Mortise.{attribute}");

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol parent) =>
        parent.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(member => member is INamedTypeSymbol type ? TypesIn(member).Prepend(type) : TypesIn(member));
}
