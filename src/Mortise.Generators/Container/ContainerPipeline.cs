using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;

namespace Mortise.Generators.Container;

internal static class ContainerPipeline
{
    public static void Register(IncrementalGeneratorInitializationContext context, params IncrementalValuesProvider<Contribution>[] sources)
    {
    }
}
