using Microsoft.CodeAnalysis;

namespace Mortise.Generators.Pipeline;

/// <summary>Pipeline steps that every part needs.</summary>
internal static class Steps
{
    public static IncrementalValuesProvider<T> NotNull<T>(this IncrementalValuesProvider<T?> values)
        where T : class => values.Where(static value => value is not null)!;

    /// <summary>Like <c>Collect</c>, but equal items give an equal result, so later steps stay cached.</summary>
    public static IncrementalValueProvider<EquatableArray<T>> Gather<T>(this IncrementalValuesProvider<T> values) =>
        values.Collect().Select(static (all, _) => all.ToEquatableArray());
}
