using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>Describes the actions to ASP.NET Core's API explorer, which Microsoft.AspNetCore.OpenApi and Swashbuckle read.</summary>
internal sealed class ActionDescriptionProvider(IServiceProvider services) : IApiDescriptionProvider
{
    private static readonly string[] EveryMethod = [HttpMethods.Get, HttpMethods.Post, HttpMethods.Put, HttpMethods.Patch, HttpMethods.Delete];

    public int Order => 0;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        SchemaContracts.Enable();
        var ids = new HashSet<string>();
        var described = new HashSet<(string Method, string Path)>();

        // An action for any method takes only those that the route's other actions leave, so it is described last.
        var endpoints = services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();
        foreach (var endpoint in endpoints.OrderBy(endpoint => endpoint.Metadata.GetMetadata<IHttpMethodMetadata>() is null))
        {
            if (endpoint.Metadata.GetMetadata<ActionIdentity>() is not { } action || IsHidden(endpoint, action))
            {
                continue;
            }

            var methods = action.Route.Methods.Length == 0 ? EveryMethod : action.Route.Methods;
            foreach (var method in methods.Where(method => method != HttpMethods.Head || !methods.Contains(HttpMethods.Get)))
            {
                if (described.Add((method, PathOf(endpoint.RoutePattern))))
                {
                    context.Results.Add(Describe(endpoint, action, method, UniqueId(action, ids)));
                }
            }
        }
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
    }

    /// <summary>A site's pages are no API, unless one asks to be described with <c>[Tags]</c>.</summary>
    private static bool IsHidden(RouteEndpoint endpoint, ActionIdentity action) =>
        endpoint.Metadata.GetMetadata<IExcludeFromDescriptionMetadata>()?.ExcludeFromDescription
        ?? (action.Controller.IsSubclassOf(typeof(SiteController)) && endpoint.Metadata.GetMetadata<ITagsMetadata>() is null);

    private static string UniqueId(ActionIdentity action, HashSet<string> taken)
    {
        var stem = $"{action.ControllerName}_{action.ActionName}";
        var id = stem;
        for (var number = 2; !taken.Add(id); number++)
        {
            id = stem + number;
        }

        return id;
    }

    private static string PathOf(RoutePattern pattern) =>
        string.Join('/', pattern.PathSegments.Select(segment => string.Concat(segment.Parts.Select(part => part switch
    {
        RoutePatternParameterPart parameter => $"{{{parameter.Name}}}",
        RoutePatternLiteralPart literal => literal.Content,
        _ => ((RoutePatternSeparatorPart)part).Content,
    }))));

    private ApiDescription Describe(RouteEndpoint endpoint, ActionIdentity action, string method, string id)
    {
        var facts = action.Routes.Describe()[action.Position];
        var description = new ApiDescription
        {
            HttpMethod = method,
            RelativePath = PathOf(endpoint.RoutePattern),
            GroupName = endpoint.Metadata.GetMetadata<IEndpointGroupNameMetadata>()?.EndpointGroupName,
            ActionDescriptor = new ActionDescriptor
            {
                DisplayName = endpoint.DisplayName,
                AttributeRouteInfo = new() { Name = endpoint.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName ?? id },
                RouteValues = { ["controller"] = action.ControllerName },
                EndpointMetadata = facts.Summary is null ? [.. endpoint.Metadata] : [new EndpointSummaryAttribute(facts.Summary), .. endpoint.Metadata],
            },
        };
        DescribedParameters.AddTo(description, facts.Values, endpoint.RoutePattern, action.Source.Input.Json);

        var usesEnvelope = services.GetRequiredService<Responder>().UsesEnvelope;
        foreach (var (status, body) in Statuses(endpoint, facts, usesEnvelope).DistinctBy(answer => answer.Status).OrderBy(answer => answer.Status))
        {
            description.SupportedResponseTypes.Add(Response(status, body, usesEnvelope));
        }

        return description;
    }

    /// <summary>What attributes declare comes first, then what the generator saw, then what binding and middleware may answer.</summary>
    private static IEnumerable<(int Status, Type? Body)> Statuses(RouteEndpoint endpoint, ActionDescription facts, bool usesEnvelope)
    {
        var metadata = endpoint.Metadata;
        var isGuarded = metadata.GetMetadata<IAuthorizeData>() is not null && metadata.GetMetadata<IAllowAnonymous>() is null;
        (int Status, bool Applies)[] implied =
        [
            (400, facts.Values.Length > 0),
            (401, isGuarded),
            (403, isGuarded && metadata.GetOrderedMetadata<IAuthorizeData>().Any(rule => rule.Policy is not null || rule.Roles is not null)),
            (415, facts.Values.Any(value => value.Place is ValuePlace.Body or ValuePlace.File)),
            (429, metadata.GetMetadata<EnableRateLimitingAttribute>() is not null && metadata.GetMetadata<DisableRateLimitingAttribute>() is null),
        ];
        return metadata.OfType<IProducesResponseTypeMetadata>().Select(declared => (declared.StatusCode, declared.Type))
            .Concat(metadata.OfType<IApiResponseMetadataProvider>().Select(declared => (declared.StatusCode, declared.Type)))
            .Concat(facts.Answers.Select(answer => (answer.Status, (usesEnvelope ? answer.Enveloped?.Invoke() : null) ?? answer.Body)))
            .Concat(implied.Where(answer => answer.Applies).Select(answer => (answer.Status, (Type?)null)));
    }

    private static ApiResponseType Response(int status, Type? body, bool usesEnvelope)
    {
        var (type, mediaType) = body == typeof(string) ? (body, "text/plain")
            : body is not null && body != typeof(void) ? (body, BodyFormats.Json)
            : status < 400 ? (null, null)
            : usesEnvelope ? (typeof(ErrorEnvelope), BodyFormats.Json)
            : (status == 400 ? typeof(HttpValidationProblemDetails) : typeof(ProblemDetails), "application/problem+json");
        var response = new ApiResponseType { StatusCode = status, Type = type ?? typeof(void), ModelMetadata = new PlainModelMetadata(type ?? typeof(void)) };
        if (mediaType is not null)
        {
            response.ApiResponseFormats.Add(new() { MediaType = mediaType });
        }

        return response;
    }
}
