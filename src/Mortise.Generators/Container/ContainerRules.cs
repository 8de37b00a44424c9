using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Container;

/// <summary>The container's diagnostics. docs/diagnostics/container.md explains each.</summary>
internal static class ContainerRules
{
    public static readonly DiagnosticDescriptor Missing = Finding.Describe(
        "MOR0001", "A service is missing", "{0} needs {1}, which no module provides ({2}). {3}");

    public static readonly DiagnosticDescriptor Cycle = Finding.Describe(
        "MOR0002", "Services depend on each other", "{0} depends on itself ({1}). Take one of these as Lazy<T> or Func<T>, or move what they share into a service of its own.");

    public static readonly DiagnosticDescriptor Captive = Finding.Describe(
        "MOR0003",
        "A singleton captures a scoped service",
        "{0} is a singleton, and would keep the scoped {1} past its scope ({2}). Make {0} scoped, or have it create a scope from IServiceScopeFactory.");

    public static readonly DiagnosticDescriptor NothingToExtend = Finding.Describe(
        "MOR0004",
        "An extension has nothing to extend",
        "{0} extends {1}, which no module provides. Provide it, add [Import] if the host does, or make the first parameter nullable.");

    public static readonly DiagnosticDescriptor Unbuildable = Finding.Describe(
        "MOR0005", "A class can't be built", "{0} can't be built{1}: {2}.");

    public static readonly DiagnosticDescriptor NotPartial = Finding.Describe(
        "MOR0006", "A class must be partial", "{0} must be partial, so that code can be generated for {1}. Add the 'partial' modifier.");

    public static readonly DiagnosticDescriptor BadDeclaration = Finding.Describe(
        "MOR0007", "A class can't be a module or a container", "{0} can't be a {1}: {2}.");

    public static readonly DiagnosticDescriptor NotAModule = Finding.Describe(
        "MOR0008", "A listed type is not a module", "{0} is not a module. Mark it [Module], or load it at run time by passing an instance to UseMortise or ContainerBuilder.Load.");

    public static readonly DiagnosticDescriptor BadMember = Finding.Describe(
        "MOR0009", "A module's member has the wrong shape", "{0} can't be used as {1}: {2}.");

    public static readonly DiagnosticDescriptor OutsideModule = Finding.Describe(
        "MOR0010", "An attribute is outside any module", "[{0}] has no effect in {1}, which is not a module. Mark the class [Module], or move this to a module.");

    public static readonly DiagnosticDescriptor NeedsCycle = Finding.Describe(
        "MOR0011", "Modules need each other", "{0} needs itself ({1}), so neither can load first. Remove one [Needs]: a module can use another's services without it.");

    public static readonly DiagnosticDescriptor Endless = Finding.Describe(
        "MOR0012", "A generic service has no end", "{0} needs ever deeper forms of a generic type ({1}). Provide one of the closed forms, so that the chain ends there.");

    public static readonly DiagnosticDescriptor Homeless = Finding.Describe(
        "MOR0013",
        "Nothing will load this",
        "{0} belongs to no module, and this project has no [Container], so it will never be loaded. Put a [Module] in its namespace or in one around it.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NewerManifest = Finding.Describe(
        "MOR0014", "A module was built with a newer Mortise", "{0} was built with a newer Mortise than this project's. Update the Mortise packages.");
}
