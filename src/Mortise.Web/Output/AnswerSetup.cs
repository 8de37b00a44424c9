using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace Mortise.Web;

/// <summary>Joins answers and errors to the host. As a startup filter it needs no line in the user's Program.cs.</summary>
internal sealed class AnswerSetup : IStartupFilter
{
    public static void Register(IServiceCollection services)
    {
        services.AddOptions<AnswerOptions>().Configure<IConfiguration>(static (options, configuration) =>
        {
            options.Envelope = Switch(configuration, "Web:Envelope") ?? options.Envelope;
            options.LoadTimeHeader = Switch(configuration, "Web:LoadTimeHeader") ?? options.LoadTimeHeader;
        });
        services.TryAddSingleton(static provider => new Responder(provider));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter>(new AnswerSetup()));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IDeveloperPageExceptionFilter>(new ExpectedErrorFilter()));
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        var responder = app.ApplicationServices.GetRequiredService<Responder>();
        if (app.ApplicationServices.GetRequiredService<IOptions<AnswerOptions>>().Value.LoadTimeHeader)
        {
            app.Use(inner => LoadTime.Around(inner, responder.Clock));
        }

        var isDevelopment = app.ApplicationServices.GetService<IHostEnvironment>()?.IsDevelopment() == true;
        app.Use(inner => new ErrorMiddleware(inner, responder, isDevelopment ? RouteHint(app.ApplicationServices) : "").InvokeAsync);
        if (isDevelopment)
        {
            app.Use(inner => DeveloperPage.Before(inner, app.ApplicationServices));
        }

        next(app);
    };

    /// <summary>Tells a developer the two usual reasons why a controller that compiles isn't served.</summary>
    private static string RouteHint(IServiceProvider services) => services.GetRequiredService<RouteTable>().FirstMapped is null
        ? " No controller is mapped: call app.MapMortise()."
        : " A controller is served only if the [Container] lists its module. /_mortise shows the modules and routes.";

    private static bool? Switch(IConfiguration configuration, string key) =>
        configuration[key] is not { Length: > 0 } text ? null
        : bool.TryParse(text, out var isOn) ? isOn
        : throw new InvalidOperationException($"The setting {key} is '{text}'. It must be true or false.");
}
