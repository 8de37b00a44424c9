using Microsoft.CodeAnalysis;
using Mortise.Generators.Pipeline;

namespace Mortise.Generators.Web.Checks;

/// <summary>The diagnostics of controllers. Each has an entry in docs/diagnostics/web.md.</summary>
internal static class WebRules
{
    public static readonly DiagnosticDescriptor RouteClash = Finding.Describe(
        "MOR0101", "Two actions share a route", "{0} and {1} both answer {2}. {3}.");

    public static readonly DiagnosticDescriptor UntakenHole = Finding.Describe(
        "MOR0102", "Nothing takes a route's parameter",
        "The route '{0}' has '{1}', which no parameter or input member of {2} takes. Add a parameter named '{1}', or mend the route.");

    public static readonly DiagnosticDescriptor BadTemplate = Finding.Describe(
        "MOR0103", "A route template is not valid", "The route '{0}' is not valid: {1}.");

    public static readonly DiagnosticDescriptor BadController = Finding.Describe(
        "MOR0104", "A controller can't be created", "{0} can't be served, because {1}.");

    public static readonly DiagnosticDescriptor BadAction = Finding.Describe(
        "MOR0105", "A method can't be an action", "{0} can't be an action, because {1}.");

    public static readonly DiagnosticDescriptor Unbindable = Finding.Describe(
        "MOR0106", "A value can't be read from a request", "{0} can't be read from a request, because {1}.");

    public static readonly DiagnosticDescriptor HiddenAttribute = Finding.Describe(
        "MOR0107", "An attribute is out of generated code's reach",
        "[{0}] on {1} would have no effect, because generated code can't name it or one of its arguments. Make them internal or public.");

    public static readonly DiagnosticDescriptor JsonNeedsReflection = Finding.Describe(
        "MOR0108", "A JSON shape can't work under Native AOT", "{0} can't be JSON in a trimmed or Native AOT app, because {1}.");

    public static readonly DiagnosticDescriptor JsonMayNeedReflection = Finding.Describe(
        "MOR0109",
        "A JSON member is declared as object",
        "{0} is declared as object, so in a trimmed or Native AOT app it fails for any value but a primitive or a type that actions use elsewhere. "
            + "Give it its real type, or JsonNode.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor ForgottenInput = Finding.Describe(
        "MOR0110",
        "A parameter looks like an input",
        "'{0}' will be taken from the container, not from the request. Put [Input] on {1} to fill it from the request, or [FromServices] on the parameter.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NotAnAction = Finding.Describe(
        "MOR0111",
        "A method is named almost like an action",
        "{0} is not an action, so no request reaches it. Name it {1}, give it a verb attribute, or make it private.",
        DiagnosticSeverity.Warning);

    public static readonly DiagnosticDescriptor NotAController = Finding.Describe(
        "MOR0113", "A class has a route but is no controller", "{0} has [Route], but no request reaches it. Derive it from Mortise.Web's Controller or SiteController.");
}
