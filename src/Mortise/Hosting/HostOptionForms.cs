namespace Mortise;

/// <summary>
/// The closed forms of the options services that every host asks for. Native AOT otherwise puts each together at start, which takes
/// about half a millisecond and 140 KB apiece. Naming one here has it compiled instead, and changes nothing else.
/// </summary>
internal static class HostOptionForms
{
    private const string Factory = "Microsoft.Extensions.Options.OptionsFactory`1[[";
    private const string Monitor = "Microsoft.Extensions.Options.OptionsMonitor`1[[";
    private const string End = "]], Microsoft.Extensions.Options";

    private const string LogFilters = "Microsoft.Extensions.Logging.LoggerFilterOptions, Microsoft.Extensions.Logging";
    private const string Metrics = "Microsoft.Extensions.Diagnostics.Metrics.MetricsOptions, Microsoft.Extensions.Diagnostics.Abstractions";
    private const string MetricsStart = "Microsoft.Extensions.DependencyInjection.MetricsServiceExtensions+NoOpOptions, Microsoft.Extensions.Diagnostics";

    /// <summary>The compiler reads these names, and passes over one that it doesn't find. Some are of internal types.</summary>
    public static Type?[] All() =>
    [
        Type.GetType(Factory + LogFilters + End),
        Type.GetType(Monitor + LogFilters + End),
        Type.GetType(Factory + Metrics + End),
        Type.GetType(Monitor + Metrics + End),
        Type.GetType(Factory + MetricsStart + End),
        Type.GetType(Monitor + MetricsStart + End),
        Type.GetType(Factory + "Microsoft.Extensions.Logging.LoggerFactoryOptions, Microsoft.Extensions.Logging" + End),
        Type.GetType(Factory + "Microsoft.Extensions.Hosting.HostOptions, Microsoft.Extensions.Hosting" + End),
        Type.GetType(Factory + "Microsoft.Extensions.Hosting.ConsoleLifetimeOptions, Microsoft.Extensions.Hosting" + End),
        Type.GetType(Factory + "Microsoft.Extensions.Options.StartupValidatorOptions, Microsoft.Extensions.Options" + End),
    ];
}
