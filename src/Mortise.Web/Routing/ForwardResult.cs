using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

/// <summary>Answers by running another action's endpoint, with that endpoint's authorization in front of it.</summary>
internal sealed class ForwardResult(Type controller, string template, string action, RouteValueDictionary values) : IResult
{
    private const int MostForwards = 8;

    public async Task ExecuteAsync(HttpContext context)
    {
        var current = context.GetEndpoint();
        var source = current?.Metadata.GetMetadata<ActionIdentity>()?.Source ?? context.RequestServices.GetService<RouteTable>()?.FirstMapped;
        var target = Find(source)
            ?? throw new InvalidOperationException($"The request can't be forwarded to {controller.Name}.{action}, which isn't served. Load its module.");
        Count(context);

        var sent = context.Request.RouteValues;
        context.Request.RouteValues = ValuesFor(target, source!, sent);
        context.SetEndpoint(target);
        try
        {
            await Authorized(target, context.RequestServices)(context);
        }
        finally
        {
            // Logs and metrics, which read these when the request ends, name the route that was asked for.
            context.SetEndpoint(current);
            context.Request.RouteValues = sent;
        }
    }

    /// <summary>ASP.NET Core's own middleware decides, so policies, schemes, the fallback policy and challenges are those of a direct request.</summary>
    private static RequestDelegate Authorized(Endpoint target, IServiceProvider services) =>
        services.GetService<IAuthorizationPolicyProvider>() is { } policies ? new AuthorizationMiddleware(target.RequestDelegate!, policies).Invoke
        : target.Metadata.Any(item => item is IAuthorizeData or AuthorizationPolicy or IAuthorizationRequirementData)
            ? throw new InvalidOperationException($"{target.DisplayName} requires authorization, which the app doesn't have. Call AddAuthorization.")
            : target.RequestDelegate!;

    private void Count(HttpContext context)
    {
        var count = (context.Items[typeof(ForwardResult)] as int? ?? 0) + 1;
        context.Items[typeof(ForwardResult)] = count <= MostForwards
            ? count
            : throw new InvalidOperationException(
                $"The request was forwarded more than {MostForwards} times, last to {controller.Name}.{action}. Break the loop.");
    }

    private RouteValueDictionary ValuesFor(RouteEndpoint target, ControllerEndpoints source, RouteValueDictionary sent)
    {
        var result = new RouteValueDictionary(values);
        foreach (var parameter in source.Root?.Parameters ?? [])
        {
            result.TryAdd(parameter.Name, sent[parameter.Name]);
        }

        foreach (var (name, value) in target.RoutePattern.Defaults)
        {
            result[name] ??= value;
        }

        return result;
    }

    /// <summary>The action on the same route, or failing that (a replacement may have moved it) the action of the same name.</summary>
    private RouteEndpoint? Find(ControllerEndpoints? source)
    {
        var serving = source?.Table.Serving(controller);
        RouteEndpoint? found = null;
        foreach (var endpoint in source?.Endpoints ?? [])
        {
            if (endpoint.Metadata.GetMetadata<ActionIdentity>() is { } identity && identity.Controller == serving && identity.ActionName == action)
            {
                found = found is null || identity.Route.Template == template ? (RouteEndpoint)endpoint : found;
            }
        }

        return found;
    }
}
