using System.Security.Claims;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// The base of every controller. One is made for each request. Its actions are the public methods named <c>Index</c>, <c>Get</c>,
/// <c>Post</c>, <c>Put</c>, <c>Patch</c> or <c>Delete</c>, and those with a verb attribute; no other method can be reached.
/// </summary>
public abstract partial class Controller
{
    private HttpContext? _context;

    /// <summary>The request being answered. It is set after construction; a unit test may set it itself.</summary>
    public HttpContext HttpContext
    {
        get => _context ?? throw new InvalidOperationException($"{GetType().Name} has no request yet. Move what needs one from its constructor to Init.");
        set => _context = value;
    }

    /// <summary>The request.</summary>
    protected HttpRequest Request => HttpContext.Request;

    /// <summary>The response, which has not started while an action runs.</summary>
    protected HttpResponse Response => HttpContext.Response;

    /// <summary>Who sent the request.</summary>
    protected ClaimsPrincipal User => HttpContext.User;
}
