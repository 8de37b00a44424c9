using Microsoft.CodeAnalysis;
using Mortise.Generators.Container;
using Mortise.Generators.Data;
using Mortise.Generators.Web;

namespace Mortise.Generators;

/// <summary>Mortise's one generator. One generator can't read another's output, so the parts meet here.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class MortiseGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        ContainerPipeline.Register(context, WebPipeline.Register(context), ViewPipeline.Register(context), DataPipeline.Register(context));
}
