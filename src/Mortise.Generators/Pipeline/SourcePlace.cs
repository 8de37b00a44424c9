using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Mortise.Generators.Pipeline;

/// <summary>A place in the user's source that, unlike a <see cref="Location"/>, keeps no syntax tree alive.</summary>
internal sealed record SourcePlace(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static SourcePlace? Of(Location? location) =>
        location?.SourceTree is { } tree ? new(tree.FilePath, location.SourceSpan, location.GetLineSpan().Span) : null;

    /// <summary>The place of a symbol's name, or null for a symbol from metadata.</summary>
    public static SourcePlace? Of(ISymbol symbol) => Of(symbol.Locations.FirstOrDefault(location => location.IsInSource));

    public static SourcePlace? Of(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax ? Of(Location.Create(syntax.SyntaxTree, syntax.Span)) : null;

    public Location ToLocation(Compilation compilation) =>
        compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == Path && tree.Length >= Span.End) is { } tree
            ? Location.Create(tree, Span)
            : Location.Create(Path, Span, Lines);
}
