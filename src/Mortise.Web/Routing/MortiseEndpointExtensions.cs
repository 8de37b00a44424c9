using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Puts the loaded modules' routes on ASP.NET Core's endpoint routing.</summary>
public static class MortiseEndpointExtensions
{
    /// <summary>
    /// Maps the controllers of every loaded module, and hands the routes to each module that is an <c>IProvider&lt;IEndpointRouteBuilder&gt;</c>.
    /// Call it on a group to set a root: <c>app.MapGroup("/api/v1").MapMortise()</c>.
    /// </summary>
    /// <param name="routes">The app, or a group of it.</param>
    /// <returns>A builder for conventions that apply to every action, such as <c>RequireAuthorization</c>.</returns>
    public static IEndpointConventionBuilder MapMortise(this IEndpointRouteBuilder routes)
    {
        ArgumentNullException.ThrowIfNull(routes);
        var services = routes.ServiceProvider;
        var table = services.GetService<RouteTable>() ?? WithoutWebModule(services);
        var endpoints = new ControllerEndpoints(table, services);
        table.FirstMapped ??= endpoints;
        foreach (var controller in table.Controllers)
        {
            controller.Constraints?.Invoke(services.GetRequiredService<IOptions<RouteOptions>>().Value);
        }

        routes.DataSources.Add(endpoints);
        foreach (var module in services.GetRequiredService<ModuleList>())
        {
            (module as IProvider<IEndpointRouteBuilder>)?.Provide(routes);
        }

        return endpoints;
    }

    /// <summary>Controllers bring <see cref="WebModule"/> with them, so an app without it has only its modules' own routes.</summary>
    private static RouteTable WithoutWebModule(IServiceProvider services) =>
        services.GetService<ModuleList>() is null
            ? throw new InvalidOperationException("MapMortise found no modules. Call builder.UseMortise<AppContainer>() before builder.Build().")
            : services.GetServices<ControllerRoutes>().Any()
                ? throw new InvalidOperationException(
                    "The controllers need the services that WebModule gives the host. Load the modules with UseMortise or AddModules.")
                : new([]);
}
