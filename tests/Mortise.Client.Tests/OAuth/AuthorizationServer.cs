using System.Collections.Concurrent;
using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server;
using OpenIddict.Validation.AspNetCore;
using static OpenIddict.Abstractions.OpenIddictConstants;

namespace Mortise.Client.Tests;

/// <summary>OpenIddict on loopback, with one client and one protected resource, <c>/me</c>. It has no database, and all else is its own.</summary>
internal sealed class AuthorizationServer : IAsyncDisposable
{
    public const string ClientId = "shop:北 1";
    public const string ClientSecret = "p@ss: +w%2Ford/密";

    private static readonly RsaSecurityKey SigningKey = new(RSA.Create(2048));
    private readonly WebApplication _app;

    public AuthorizationServer(TimeProvider clock)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddSingleton(clock).AddOpenIddict().AddServer(Configure).AddValidation(validation =>
        {
            validation.UseLocalServer();
            validation.UseAspNetCore();
        });
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

        _app = builder.Build();
        _app.UseAuthentication();
        _app.Run(ServeResourceAsync);
        _app.Start();
    }

    public Uri Address => new(_app.Urls.Single());

    /// <summary>How each token request carried its credentials.</summary>
    public ConcurrentQueue<string> TokenRequests { get; } = new();

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static async Task ServeResourceAsync(HttpContext context)
    {
        const string Scheme = OpenIddictValidationAspNetCoreDefaults.AuthenticationScheme;
        await ((await context.AuthenticateAsync(Scheme)).Principal is { } caller
            ? context.Response.WriteAsJsonAsync(new { client = caller.GetClaim(Claims.Subject), scopes = string.Join(' ', caller.GetScopes()) })
            : context.ChallengeAsync(Scheme));
    }

    private void Configure(OpenIddictServerBuilder server)
    {
        server.EnableDegradedMode().AllowClientCredentialsFlow().SetTokenEndpointUris("connect/token").RegisterScopes("books.read", "books.write");
        server.AddSigningKey(SigningKey).AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)));
        server.SetAccessTokenLifetime(TimeSpan.FromMinutes(10)).UseAspNetCore().DisableTransportSecurityRequirement();

        server.AddEventHandler<OpenIddictServerEvents.ValidateTokenRequestContext>(handler => handler.UseInlineHandler(context =>
        {
            TokenRequests.Enqueue(context.Transaction.GetHttpRequest()!.Headers.Authorization.Count > 0 ? "basic" : "post");
            if (context.Request is not { ClientId: ClientId, ClientSecret: ClientSecret })
            {
                context.Reject(Errors.InvalidClient, "The client is unknown or its secret is wrong.");
            }

            return default;
        }));

        server.AddEventHandler<OpenIddictServerEvents.HandleTokenRequestContext>(handler => handler.UseInlineHandler(context =>
        {
            var identity = new ClaimsIdentity("client").SetClaim(Claims.Subject, context.Request.ClientId).SetScopes(context.Request.GetScopes());
            context.SignIn(new ClaimsPrincipal(identity));
            return default;
        }));
    }
}
