using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Reading;
using static Mortise.Generators.Web.Reading.WebSymbols;

namespace Mortise.Generators.Web.Json;

/// <summary>Picks System.Text.Json's factory for a collection, in the order that its own reflection does.</summary>
internal static class CollectionContract
{
    private const string Immutable = "System.Collections.Immutable";
    private const string Concurrent = "System.Collections.Concurrent";

    /// <summary>Left unset, this would be strict whatever the options say.</summary>
    private const string Numbers = "NumberHandling = options.NumberHandling";
    private const string Values = $"new() {{ {Numbers} }}";

    private static readonly (string Space, string Name, string Factory)[] Kinds =
    [
        (Collections, "IAsyncEnumerable`1", "IAsyncEnumerable"),
        (Collections, "List`1", "List"),
        (Collections, "Dictionary`2", "Dictionary"),
        (Collections, "IDictionary`2", "IDictionary"),
        (Collections, "IReadOnlyDictionary`2", "IReadOnlyDictionary"),
        (Collections, "IList`1", "IList"),
        (Collections, "ISet`1", "ISet"),
        (Collections, "ICollection`1", "ICollection"),
        (Collections, "Stack`1", "Stack"),
        (Collections, "Queue`1", "Queue"),
        (Concurrent, "ConcurrentStack`1", "ConcurrentStack"),
        (Concurrent, "ConcurrentQueue`1", "ConcurrentQueue"),
        (Collections, "IEnumerable`1", "IEnumerable"),
    ];

    /// <summary>The C# that makes the contract, with the types of the keys and elements; null if the type is no generic collection.</summary>
    public static (string Create, IReadOnlyList<ITypeSymbol> Parts)? Of(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol { Rank: 1 } array)
        {
            return ($"JsonMetadataServices.CreateArrayInfo<{array.ElementType.Spelling()}>(options, {Values})", [array.ElementType]);
        }

        if (type is not INamedTypeSymbol named)
        {
            return null;
        }

        if (type.Is("System", "Memory`1") || type.Is("System", "ReadOnlyMemory`1"))
        {
            return ($"JsonMetadataServices.Create{type.Name}Info<{named.TypeArguments[0].Spelling()}>(options, {Values})", named.TypeArguments);
        }

        if (type.IsIn(Immutable) && named is { Arity: > 0, ContainingType: null })
        {
            var maker = type.Name == "IImmutableSet" ? "ImmutableHashSet" : type.TypeKind == TypeKind.Interface ? type.Name.Substring(1) : type.Name;
            return (Call(named.Arity == 2 ? "ImmutableDictionary" : "ImmutableEnumerable", named, $"{Values}, global::{Immutable}.{maker}.CreateRange"),
                named.TypeArguments);
        }

        foreach (var (space, name, factory) in Kinds)
        {
            if ((type.Implementation(space, name) ?? type.Lineage().FirstOrDefault(level => level.Is(space, name))) is { } kind)
            {
                var canBeMade = !named.IsAbstract && !DataMember.Of(named, null).Exists(member => member.HasRequiredModifier)
                    && named.InstanceConstructors.Any(constructor => constructor is { Parameters.Length: 0, DeclaredAccessibility: Accessibility.Public });
                return (Call(factory, kind, canBeMade ? $"new() {{ {Numbers}, ObjectCreator = static () => new() }}" : Values), kind.TypeArguments);
            }
        }

        return null;

        string Call(string factory, INamedTypeSymbol kind, string arguments) =>
            $"JsonMetadataServices.Create{factory}Info<{string.Join(", ", kind.TypeArguments.Insert(0, type).Select(part => part.Spelling()))}>(options, {arguments})";
    }
}
