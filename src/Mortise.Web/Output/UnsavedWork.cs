using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>A request feature for what must be stored before the client is answered. It keeps sessions out of an app that has none.</summary>
internal abstract class UnsavedWork
{
    /// <summary>Whether there is anything to save. It is false after <see cref="SaveAsync"/>, even one that threw.</summary>
    public abstract bool IsPending { get; }

    public static UnsavedWork? Of(HttpContext context) => context.Features.Get<UnsavedWork>() is { IsPending: true } work ? work : null;

    public abstract Task SaveAsync();
}
