using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container.Reading;

/// <summary>Reads concrete classes, and those that they need in turn, each once.</summary>
internal static class ImplicitClassReader
{
    public static EquatableArray<ImplicitClass> Read(IEnumerable<ClassRef> roots, Compilation compilation, CancellationToken cancel) =>
        Read(roots.Select(root => (root, Find(root, compilation))), compilation, _ => true, cancel).OrderBy(read => read.Class.Type.Id, StringComparer.Ordinal).ToEquatableArray();

    /// <summary>Reads those that depend on a template's type parameters, which only the template can describe.</summary>
    public static EquatableArray<ImplicitClass> ReadOpen(NeedReader reader, Compilation compilation) =>
        Read(reader.Reached.Select(type => (reader.Refer(type), (INamedTypeSymbol?)type)), compilation, found => found.Type.IsOpen, default).ToEquatableArray();

    private static INamedTypeSymbol? Find(ClassRef wanted, Compilation compilation) =>
        DocumentationCommentId.GetSymbolsForReferenceId(wanted.Reference, compilation).OfType<INamedTypeSymbol>().FirstOrDefault(type => TypeReader.Read(type).Id == wanted.Type.Id);

    private static IEnumerable<ImplicitClass> Read(
        IEnumerable<(ClassRef Class, INamedTypeSymbol? Symbol)> roots, Compilation compilation, Func<ClassRef, bool> includes, CancellationToken cancel)
    {
        var seen = new HashSet<string>();
        var pending = new Queue<(ClassRef Class, INamedTypeSymbol? Symbol)>(roots);
        while (pending.Count > 0)
        {
            cancel.ThrowIfCancellationRequested();
            var (found, symbol) = pending.Dequeue();
            if (!includes(found) || !seen.Add(found.Type.Id))
            {
                continue;
            }

            if (symbol is null)
            {
                yield return new(found, compilation.Assembly.Name, null, "generated code can't name it; make it internal, or provide it with a factory method");
                continue;
            }

            var reader = new NeedReader(compilation);
            var call = reader.Construct(symbol, out var obstacle);
            var reaches = reader.ImplicitClasses();
            yield return new(found, symbol.ContainingAssembly.Name, reader.SawErrorType ? null : call, obstacle, reaches);
            for (var i = 0; i < reaches.Count; i++)
            {
                pending.Enqueue((reaches[i], reader.Reached[i]));
            }
        }
    }
}
