using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

/// <summary>
/// <c>/_mortise</c>: the modules, routes and services of the running app. It is made from definitions alone, so it builds no
/// service and can show no value. It is middleware, so that neither an app root nor a catch-all route moves it.
/// </summary>
internal static class DeveloperPage
{
    private const string Style = """
        <style>
        :root { --singleton: light-dark(#1a6b3c, #7fd6a0); --scoped: light-dark(#1d5fb0, #8dbbf5); --transient: light-dark(#8a4bb0, #d3a6f0); }
        main { max-width: 68rem; padding-top: 2rem; }
        h2 { margin: 2.5rem 0 .5rem; }
        nav { display: flex; flex-wrap: wrap; gap: 1.25rem; }
        .wide { overflow-x: auto; }
        table { width: 100%; border-collapse: collapse; }
        th, td { padding: .4rem 1rem .4rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: baseline; }
        th, dt, .soft { color: var(--soft); font-weight: 400; font-size: .875rem; }
        article { margin: .75rem 0; padding: .75rem 1rem; border: 1px solid var(--line); border-radius: .5rem; }
        article:target { outline: 2px solid var(--accent); }
        h3 { margin: 0; font-size: 1rem; } h3 code { font-size: 1rem; font-weight: 700; margin-right: .5rem; }
        dl { display: grid; grid-template-columns: 6.5rem minmax(0, 1fr); align-items: baseline; margin: .25rem 0 0; } dd { margin: 0; grid-column: 2; }
        summary { cursor: pointer; margin-top: 1.5rem; }
        .singleton { color: var(--singleton); } .scoped { color: var(--scoped); } .transient { color: var(--transient); } .other { color: var(--soft); }
        h3 span { font-size: .875rem; font-weight: 400; }
        svg { display: block; margin-top: .75rem; font: 12px ui-monospace, monospace; }
        svg rect { fill: var(--panel); stroke: currentColor; } svg text { fill: var(--ink); } svg text + text { fill: currentColor; }
        svg path { fill: none; stroke: var(--soft); } svg .optional { stroke-dasharray: 4 3; }
        </style>

        """;

    public static RequestDelegate Before(RequestDelegate next, IServiceProvider services) => context =>
        context.Request.Path.Value?.TrimEnd('/') == "/_mortise" && (HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsHead(context.Request.Method))
            ? SendAsync(context.Response, services)
            : next(context);

    private static Task SendAsync(HttpResponse response, IServiceProvider services)
    {
        var graph = services.GetService<Container>()?.Graph;
        var page = new Markup().Add($"""
            <h1>Mortise</h1>
            <p class="soft">How this app is put together. The page is served in Development only.</p>
            <nav><a href="#modules">Modules</a><a href="#routes">Routes</a><a href="#services">Services</a></nav>
            """);
        AddModules(page, graph?.Modules ?? [.. services.GetRequiredService<ModuleList>().Select(ModuleInfo.Of)]);
        AddRoutes(page, services.GetService<EndpointDataSource>()?.Endpoints.OfType<RouteEndpoint>() ?? []);
        page.Add($"""<h2 id="services">Services</h2>""");
        if (graph is null)
        {
            page.Add($"<p>The services can be shown when Mortise is the host's container, as <code>UseMortise</code> makes it.</p>");
        }
        else
        {
            new ServiceSection(graph).AddTo(page);
        }

        response.Headers.CacheControl = "no-store";
        response.Headers.ContentSecurityPolicy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";
        return Body.SendAsync(response, Body.Html, Encoding.UTF8.GetBytes(PlainPage.Whole("Mortise: modules, routes and services", page.ToString(), Style)));
    }

    private static void AddModules(Markup page, IReadOnlyList<ModuleInfo> modules)
    {
        page.Add($"""<h2 id="modules">Modules</h2><p class="soft">In load order. A later one overrides an earlier one.</p>""")
            .OpenTable("Order", "Module", "Assembly", "Needs", "Provides", "Extends");
        for (var index = 0; index < modules.Count; index++)
        {
            var module = modules[index];
            page.Add($"<tr><td>{index + 1}<td><code>{module}</code><td>{module.Type.Assembly.GetName().Name}")
                .Add($"<td>{string.Join(", ", module.NeededModules.Select(needed => needed.Name))}")
                .Add($"<td>{module.Provides.Count(definition => !ServiceSection.IsPlumbing(definition.Service))}<td>{module.Extends.Count}</tr>\n");
        }

        page.CloseTable();
    }

    private static void AddRoutes(Markup page, IEnumerable<RouteEndpoint> endpoints)
    {
        page.Add($"""<h2 id="routes">Routes</h2>""").OpenTable("Methods", "Path", "Answered by", "Module", "Access");
        foreach (var endpoint in endpoints.OrderBy(PathOf, StringComparer.OrdinalIgnoreCase))
        {
            var metadata = endpoint.Metadata;
            var action = metadata.GetMetadata<ActionIdentity>();
            var methods = metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is { Count: > 0 } listed ? string.Join(", ", listed) : "any";
            var access = metadata.GetMetadata<IAuthorizeData>() is not null && metadata.GetMetadata<IAllowAnonymous>() is null ? "authorized" : "";
            page.Add($"<tr><td>{methods}<td><code>{PathOf(endpoint)}</code>")
                .Add($"<td>{(action is null ? endpoint.DisplayName : $"{action.Controller.Name}.{action.ActionName}")}<td>{action?.Module?.Name}<td>{access}</tr>\n");
        }

        page.CloseTable();
    }

    private static string PathOf(RouteEndpoint endpoint) => "/" + endpoint.RoutePattern.RawText?.TrimStart('/');
}
