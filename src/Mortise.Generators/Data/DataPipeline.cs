using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;

namespace Mortise.Generators.Data;

internal static class DataPipeline
{
    public static IncrementalValuesProvider<Contribution> Register(IncrementalGeneratorInitializationContext context) =>
        context.ParseOptionsProvider.SelectMany(static (_, _) => Array.Empty<Contribution>().AsEnumerable());
}
