using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>The endpoints of one call of <c>MapMortise</c>. They are built directly, because <c>Map</c> reflects on every delegate at start-up.</summary>
internal sealed class ControllerEndpoints(RouteTable table, IServiceProvider services) : EndpointDataSource, IEndpointConventionBuilder
{
    private readonly List<Action<EndpointBuilder>> _conventions = [];
    private readonly List<Action<EndpointBuilder>> _finalConventions = [];
    private List<Endpoint>? _built;

    public override IReadOnlyList<Endpoint> Endpoints => _built ??= Build(null);

    public RouteTable Table => table;

    /// <summary>The prefix of the group that the controllers are mapped in, if any.</summary>
    public RoutePattern? Root { get; private set; }

    public InputSettings Input => field ??= services.GetRequiredService<InputSettings>();

    public override IReadOnlyList<Endpoint> GetGroupedEndpoints(RouteGroupContext context)
    {
        Root = context.Prefix;
        return _built = Build(context);
    }

    public override IChangeToken GetChangeToken() => NullChangeToken.Singleton;

    public void Add(Action<EndpointBuilder> convention) => AddTo(_conventions, convention);

    public void Finally(Action<EndpointBuilder> finallyConvention) => AddTo(_finalConventions, finallyConvention);

    private static void Apply(IReadOnlyList<Action<EndpointBuilder>>? conventions, EndpointBuilder builder)
    {
        for (var i = 0; i < conventions?.Count; i++)
        {
            conventions[i](builder);
        }
    }

    private static void AddAll(object[] metadata, EndpointBuilder builder)
    {
        foreach (var item in metadata)
        {
            builder.Metadata.Add(item);
        }
    }

    private void AddTo(List<Action<EndpointBuilder>> conventions, Action<EndpointBuilder> convention) =>
        conventions.Add(_built is null
            ? convention
            : throw new InvalidOperationException("The endpoints are built already. Add conventions before the app starts."));

    private List<Endpoint> Build(RouteGroupContext? group)
    {
        var endpoints = new List<Endpoint>();
        Responder? responder = null;
        foreach (var controller in table.Controllers)
        {
            responder ??= services.GetRequiredService<Responder>();
            for (var position = 0; position < controller.Actions.Length; position++)
            {
                endpoints.Add(Build(new(this, controller, position), responder, group));
            }
        }

        return endpoints;
    }

    private Endpoint Build(ActionIdentity action, Responder responder, RouteGroupContext? group)
    {
        var pattern = RoutePatternFactory.Combine(group?.Prefix, RoutePatternFactory.Parse(action.Route.Template));
        var run = new ActionRunner(action, responder).Delegate;
        var builder = new RouteEndpointBuilder(run, pattern, order: 0) { DisplayName = action.ToString(), ApplicationServices = services };
        builder.Metadata.Add(action);
        if (action.Route.Methods.Length > 0)
        {
            builder.Metadata.Add(new HttpMethodMetadata(action.Route.Methods));
        }

        // A program can't use a login page, so cookie authentication answers it with 401, as it does for an [ApiController].
        if (!action.Controller.IsSubclassOf(typeof(SiteController)))
        {
            builder.Metadata.Add(NoLoginPage.Instance);
        }

        // The last metadata of a kind wins, so the widest scope goes first.
        Apply(group?.Conventions, builder);
        Apply(_conventions, builder);
        AddAll(action.Routes.Metadata, builder);
        AddAll(action.Route.Metadata, builder);
        if (builder.FilterFactories.Count > 0)
        {
            builder.RequestDelegate = EndpointFilters.Around(builder, run, responder);
        }

        builder.RequestDelegate = responder.Wrap(builder.RequestDelegate!);
        Apply(_finalConventions, builder);
        Apply(group?.FinallyConventions, builder);
        return builder.Build();
    }

    private sealed class NoLoginPage : IDisableCookieRedirectMetadata
    {
        public static readonly NoLoginPage Instance = new();
    }
}
