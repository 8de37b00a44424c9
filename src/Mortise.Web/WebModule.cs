using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>What controllers stand on. It is loaded by itself, ahead of every other module, in an app that has a controller.</summary>
[Module]
public sealed partial class WebModule : IProvider<IServiceCollection>
{
    [DynamicDependency(nameof(WebOptionForms.All), typeof(WebOptionForms))]
    void IProvider<IServiceCollection>.Provide(IServiceCollection services)
    {
        services.TryAddSingleton(static provider => new RouteTable(provider.GetServices<ControllerRoutes>()));
        services.TryAddSingleton(static provider => new InputSettings(
            provider.GetRequiredService<IOptions<InputLimits>>().Value,
            provider.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions));
        services.AddSingleton<IConfigureOptions<InputLimits>>(static provider =>
            new ConfigureOptions<InputLimits>(limits => provider.GetService<IConfiguration>()?.GetSection("Web").Bind(limits)));
        services.AddSingleton<IPostConfigureOptions<JsonOptions>>(new JsonSetup());
        services.TryAddEnumerable(ServiceDescriptor.Transient<IApiDescriptionProvider, ActionDescriptionProvider>());
        AnswerSetup.Register(services);
    }
}
