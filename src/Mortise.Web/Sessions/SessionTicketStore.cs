using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>Keeps cookie authentication's tickets in the session, so that a sign-in and its session begin and end together.</summary>
internal sealed class SessionTicketStore : ITicketStore
{
    private static readonly object ResponseIsStarting = new();

    public Task<string> StoreAsync(AuthenticationTicket ticket, HttpContext httpContext, CancellationToken cancellationToken)
    {
        var key = RandomNumberGenerator.GetHexString(32, lowercase: true);
        SignIn(SessionState.Of(httpContext), key, ticket);
        return Task.FromResult(key);
    }

    public async Task RenewAsync(string key, AuthenticationTicket ticket, HttpContext httpContext, CancellationToken cancellationToken)
    {
        var session = SessionState.Of(httpContext);
        if (httpContext.Items.ContainsKey(ResponseIsStarting))
        {
            await session.RefreshAsync(SessionValues.Ticket + key, TicketSerializer.Default.Serialize(ticket));
            return;
        }

        // Someone who is signed in signs in again. If it is as another user, they get nothing of the first one's.
        if (await ReadAsync(session, key) is { } earlier && NameOf(earlier.Principal) != NameOf(ticket.Principal))
        {
            session.End();
        }

        SignIn(session, key, ticket);
    }

    public async Task<AuthenticationTicket?> RetrieveAsync(string key, HttpContext httpContext, CancellationToken cancellationToken)
    {
        if (httpContext.GetEndpoint()?.Metadata.GetMetadata<NeedsNoUser>() is not null)
        {
            return null;
        }

        var session = SessionState.Of(httpContext);

        // The handler calls RenewAsync for a new sign-in, and also to slide the expiry as the response starts. Callbacks
        // run last to first, so this one tells the two apart.
        if (!httpContext.Response.HasStarted)
        {
            httpContext.Response.OnStarting(() =>
            {
                httpContext.Items[ResponseIsStarting] = true;
                return Task.CompletedTask;
            });
        }

        try
        {
            return await ReadAsync(session, key);
        }
        catch (HttpException) when (!NeedsUser(httpContext))
        {
            // Every request is authenticated, but one that is open to all must work while the store is down.
            // Should it go on to use the session, it fails then.
            return null;
        }
    }

    public async Task RemoveAsync(string key, HttpContext httpContext, CancellationToken cancellationToken)
    {
        var session = SessionState.Of(httpContext);
        session.Set(SessionValues.Ticket + key, null);

        // An external login's short-lived scheme signs out while the app's own stays signed in.
        if (!(await session.KeysAsync()).Any(other => other.StartsWith(SessionValues.Ticket, StringComparison.Ordinal)))
        {
            session.End();
        }
    }

    Task<string> ITicketStore.StoreAsync(AuthenticationTicket ticket) => throw NoRequest();

    Task ITicketStore.RenewAsync(string key, AuthenticationTicket ticket) => throw NoRequest();

    Task<AuthenticationTicket?> ITicketStore.RetrieveAsync(string key) => throw NoRequest();

    Task ITicketStore.RemoveAsync(string key) => throw NoRequest();

    private static NotSupportedException NoRequest() => new("Tickets are kept in the session, so they can be reached only through a request.");

    private static void SignIn(SessionState session, string key, AuthenticationTicket ticket)
    {
        session.Renew();
        session.OutlivesBrowser |= ticket.Properties.IsPersistent;
        session.Set(SessionValues.Ticket + key, TicketSerializer.Default.Serialize(ticket));
    }

    private static async Task<AuthenticationTicket?> ReadAsync(SessionState session, string key) =>
        await session.GetAsync(SessionValues.Ticket + key) is { } bytes ? TicketSerializer.Default.Deserialize(bytes) : null;

    private static string? NameOf(ClaimsPrincipal user) => (user.FindFirst(ClaimTypes.NameIdentifier) ?? user.FindFirst("sub"))?.Value ?? user.Identity?.Name;

    private static bool NeedsUser(HttpContext context) =>
        context.GetEndpoint()?.Metadata is { } metadata && metadata.GetMetadata<IAuthorizeData>() is not null && metadata.GetMetadata<IAllowAnonymous>() is null;
}
