using Microsoft.CodeAnalysis;

namespace Mortise.Generators.Pipeline;

/// <summary>A diagnostic as equatable data.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, SourcePlace? Place, EquatableArray<string> Arguments)
{
    public static Finding Of(DiagnosticDescriptor rule, SourcePlace? place, params string[] arguments) => new(rule, place, new(arguments));

    /// <summary>Describes a rule. Its message says what is wrong, where, and how to mend it.</summary>
    public static DiagnosticDescriptor Describe(string id, string title, string message, DiagnosticSeverity severity = DiagnosticSeverity.Error) =>
        new(id, title, message, "Mortise", severity, isEnabledByDefault: true);

    public Diagnostic ToDiagnostic(Compilation compilation) =>
        Diagnostic.Create(Rule, Place?.ToLocation(compilation) ?? Location.None, Arguments.Cast<object>().ToArray());
}

internal static class FindingOutput
{
    /// <summary>
    /// Reports findings at their place in the current syntax trees, which <c>#pragma</c> and code fixes need.
    /// The compilation joins each finding singly, so a project with none runs nothing here.
    /// </summary>
    public static void Report(this IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Finding> findings) =>
        context.RegisterSourceOutput(
            findings.Combine(context.CompilationProvider),
            static (output, pair) => output.ReportDiagnostic(pair.Left.ToDiagnostic(pair.Right)));
}
