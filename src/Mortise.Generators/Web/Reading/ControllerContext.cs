using Microsoft.CodeAnalysis;
using Mortise.Generators.Container.Models;
using Mortise.Generators.Container.Reading;
using Mortise.Generators.Pipeline;
using Mortise.Generators.Web.Json;

namespace Mortise.Generators.Web.Reading;

/// <summary>What the readers of one controller gather between them.</summary>
internal sealed class ControllerContext
{
    public ControllerContext(Compilation compilation, INamedTypeSymbol controller)
    {
        Compilation = compilation;
        Controller = controller;
        NeedReader = new(compilation);
        Json = new(compilation);
        Inputs = new(this);
    }

    public Compilation Compilation { get; }

    public INamedTypeSymbol Controller { get; }

    public NeedReader NeedReader { get; }

    public List<Need> Needs { get; } = [];

    public ContractReader Json { get; }

    public InputReader Inputs { get; }

    /// <summary>The members of the generated class.</summary>
    public UniqueNames Names { get; } = new();

    public List<Finding> Findings { get; } = [];

    /// <summary>How many errors were met, the compiler's own included. An action during which this grows is not served.</summary>
    public int Errors { get; set; }

    /// <summary>Reports at the symbol, or at the controller if the symbol comes from another assembly.</summary>
    public void Report(DiagnosticDescriptor rule, ISymbol at, params string[] arguments) => Report(rule, SourcePlace.Of(at), arguments);

    public void Report(DiagnosticDescriptor rule, SourcePlace? at, params string[] arguments)
    {
        Errors += rule.DefaultSeverity == DiagnosticSeverity.Error ? 1 : 0;
        Findings.Add(Finding.Of(rule, at ?? SourcePlace.Of(Controller), arguments));
    }

    /// <summary>Adds a need, and gives the C# that takes it from the request's scope.</summary>
    public string Resolve(Need need)
    {
        Needs.Add(need);
        return need.ResolveFrom("context.RequestServices");
    }
}
