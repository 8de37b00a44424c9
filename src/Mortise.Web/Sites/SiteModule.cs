using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Mortise.CompilerServices;

namespace Mortise.Web;

/// <summary>
/// Views, static files, sessions and antiforgery. It loads by itself, ahead of the app's modules, when one of them has a
/// <see cref="SiteController"/>, an action that takes the <see cref="Session"/>, or a <c>wwwroot</c> folder.
/// </summary>
[Module]
[Needs<WebModule>]
public sealed partial class SiteModule : IProvider<IServiceCollection>, IProvider<IEndpointRouteBuilder>
{
    void IProvider<IServiceCollection>.Provide(IServiceCollection consumer)
    {
        SessionSetup.Register(consumer);
        consumer.TryAddSingleton(static services => new SiteParts(services.GetServices<SitePart>()));
        consumer.TryAddSingleton(static services => new StaticFiles(services.GetServices<StaticFolder>()));
        consumer.TryAddSingleton<ErrorPageSource>(static services => services.GetRequiredService<SiteParts>().ErrorPage);
    }

    void IProvider<IEndpointRouteBuilder>.Provide(IEndpointRouteBuilder consumer) => consumer.ServiceProvider.GetRequiredService<StaticFiles>().Map(consumer);

    [Singleton]
    internal static ISessionStore Sessions(IOptions<SiteSessionOptions> options, TimeProvider clock) => new MemorySessionStore(options.Value.MemoryLimit, clock);
}
