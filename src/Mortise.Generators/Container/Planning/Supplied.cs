using Mortise.Generators.Container.Models;

namespace Mortise.Generators.Container.Planning;

/// <summary>The services that no module has to provide.</summary>
internal static class Supplied
{
    /// <summary>The container itself, which no module can override.</summary>
    public static bool ByContainer(TypeRef type) => (type.Namespace, type.Template) is
        ("System", "IServiceProvider")
        or ("Mortise", "Scope" or "Container" or "ModuleList")
        or ("Microsoft.Extensions.DependencyInjection", "IServiceScopeFactory" or "IServiceProviderIsService" or "IServiceProviderIsKeyedService");

    /// <summary>The host's usual services, which every module imports without saying so.</summary>
    public static bool ByHost(TypeRef type) => (type.Namespace, type.Template) is
        ("System", "TimeProvider")
        or ("System.Net.Http", "IHttpClientFactory")
        or ("System.Diagnostics.Metrics", "IMeterFactory")
        or ("Microsoft.Extensions.Logging", "ILogger<{0}>" or "ILoggerFactory")
        or ("Microsoft.Extensions.Options", "IOptions<{0}>" or "IOptionsMonitor<{0}>" or "IOptionsSnapshot<{0}>" or "IOptionsFactory<{0}>")
        or ("Microsoft.Extensions.Configuration", "IConfiguration")
        or ("Microsoft.Extensions.Hosting", "IHostEnvironment" or "IHostApplicationLifetime")
        or ("Microsoft.AspNetCore.Hosting", "IWebHostEnvironment");

    public static bool IsScoped(TypeRef type) => type.Is("Microsoft.Extensions.Options", "IOptionsSnapshot<{0}>");
}
