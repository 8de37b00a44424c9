using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;

namespace Mortise.Web;

/// <summary>Joins sessions, antiforgery and cookie authentication to the host.</summary>
internal static class SessionSetup
{
    public static void Register(IServiceCollection services)
    {
        services.AddAntiforgery();
        services.Configure<AntiforgeryOptions>(static options =>
        {
            if (options.Cookie.SecurePolicy == CookieSecurePolicy.None)
            {
                options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            }
        });
        services.AddOptions<SiteSessionOptions>()
            .Configure<IConfiguration>(static (options, configuration) => configuration.GetSection("Site:Session").Bind(options))
            .Validate(
                static options => options is { IdleTimeout.Ticks: > 0, AbsoluteTimeout.Ticks: > 0, StoreTimeout.Ticks: > 0, MemoryLimit: > 0, CookieName.Length: > 0 },
                "Under Site:Session, the timeouts and MemoryLimit must be above zero, and CookieName must not be empty.")
            .ValidateOnStart();
        services.AddSingleton<IPostConfigureOptions<CookieAuthenticationOptions>>(static provider =>
            new PostConfigureOptions<CookieAuthenticationOptions>(name: null, cookies => Join(cookies, OptionsIn(provider))));
        services.TryAddSingleton(Opener);
    }

    private static void Join(CookieAuthenticationOptions cookies, SiteSessionOptions options)
    {
        cookies.SessionStore ??= options.HoldsSignIn ? new SessionTicketStore() : null;

        // Left alone, a refused user is sent to /Account/AccessDenied, which the app doesn't have. They should get its 403 page.
        if ((!cookies.AccessDeniedPath.HasValue || cookies.AccessDeniedPath == CookieAuthenticationDefaults.AccessDeniedPath)
            && cookies.Events.OnRedirectToAccessDenied == new CookieAuthenticationEvents().OnRedirectToAccessDenied)
        {
            cookies.Events.OnRedirectToAccessDenied = static refusal =>
            {
                refusal.Response.StatusCode = StatusCodes.Status403Forbidden;
                return Task.CompletedTask;
            };
        }
    }

    private static SiteSessionOptions OptionsIn(IServiceProvider provider) => provider.GetRequiredService<IOptions<SiteSessionOptions>>().Value;

    private static SessionOpener Opener(IServiceProvider provider)
    {
        var options = OptionsIn(provider);
        var cookie = new SessionCookie(provider.GetDataProtectionProvider(), options, provider.GetService<TimeProvider>() ?? TimeProvider.System);
        return context => new(context, cookie, context.RequestServices.GetRequiredService<ISessionStore>(), options.StoreTimeout);
    }
}
