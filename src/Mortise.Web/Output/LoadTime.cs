using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>The middleware that adds <c>X-Load-Time</c>. It is in the pipeline only when the header is switched on.</summary>
internal static class LoadTime
{
    public static RequestDelegate Around(RequestDelegate next, TimeProvider clock) => context =>
    {
        var start = clock.GetTimestamp();
        context.Response.OnStarting(() =>
        {
            context.Response.Headers["X-Load-Time"] = clock.GetElapsedTime(start).TotalSeconds.ToString("F6", CultureInfo.InvariantCulture);
            return Task.CompletedTask;
        });
        return next(context);
    };
}
