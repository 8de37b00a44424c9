using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Mortise.Client;

/// <summary>The parts that every application starts with.</summary>
[Module]
[Singleton<ITokenSource, NoTokenSource>]
[Singleton<ITokenStore, MemoryTokenStore>]
[Singleton<ApiProtocol>]
[Singleton<ApiEvents>]
[Singleton<Deadline>]
[Singleton<TokenSupply>]
internal sealed partial class KitModule(ApiOptions options) : IProvider<IServiceCollection>
{
    [Singleton]
    public ApiOptions Options() => options;

    [Singleton]
    public static TimeProvider Clock() => TimeProvider.System;

    [Singleton]
    public static HttpMessageHandler Transport() => new SocketsHttpHandler
    {
        // A redirect could carry a token, or a body with a secret, to another host.
        AllowAutoRedirect = false,
        UseCookies = false,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    };

    [Singleton]
    public static TokenCache Tokens(ITokenSource source, TokenSupply supply, TimeProvider clock) => new(source, supply, clock);

    [Singleton]
    public ApiClient Client(IHttpClientFactory clients, Deadline deadline) => new(clients, options, deadline);

    // The factory is the application's own, not a host's: a host's defaults might log addresses or retry a POST.
    void IProvider<IServiceCollection>.Provide(IServiceCollection consumer) => consumer
        .AddHttpClient(ApiClient.HttpClientName, client => client.Timeout = Timeout.InfiniteTimeSpan)
        .RemoveAllLoggers()
        .SetHandlerLifetime(Timeout.InfiniteTimeSpan)
        .ConfigurePrimaryHttpMessageHandler(services => services.GetRequiredService<HttpMessageHandler>())
        .ConfigureAdditionalHttpMessageHandlers(AddHandlers);

    private void AddHandlers(IList<DelegatingHandler> handlers, IServiceProvider services)
    {
        var clock = services.GetRequiredService<TimeProvider>();
        var protocol = services.GetRequiredService<ApiProtocol>();
        DelegatingHandler[] chain =
        [
            RetryPolicy.CreateHandler(options, clock),
            new TokenHandler(services.GetRequiredService<TokenCache>(), protocol, options, clock),
            new LoggingHandler(services.GetRequiredService<ILogger<ApiClient>>(), services.GetRequiredService<ApiEvents>(), clock),
            new ReplyHandler(protocol, options, services.GetRequiredService<Deadline>()),
            .. handlers,
            .. services.GetServices<DelegatingHandler>(),
        ];

        handlers.Clear();
        Array.ForEach(chain, handlers.Add);
    }
}
