using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Mortise.Web;

/// <summary>Refuses unsafe requests that another site could have made in the user's name.</summary>
internal static class Forgery
{
    public static Task CheckAsync(HttpContext context) =>
        IsSafe(context.Request.Method) || context.GetEndpoint()?.Metadata.GetMetadata<IAntiforgeryMetadata>() is { RequiresValidation: false }
            ? Task.CompletedTask
            : ValidateAsync(context);

    private static bool IsSafe(string method) =>
        HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsOptions(method) || HttpMethods.IsTrace(method);

    private static async Task ValidateAsync(HttpContext context)
    {
        // A token names its user, and with the store down we don't know who that is.
        if (context.Features.Get<UnsavedWork>() is SessionState { Failure: { } failure })
        {
            throw failure;
        }

        try
        {
            await context.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(context);
        }
        catch (AntiforgeryValidationException refusal)
        {
            var outage = refusal.InnerException is { } cause ? Responder.Of(context).Errors.Catalog.Find(cause) : null;
            throw outage is { StatusCode: 503 }
                ? outage
                : new BadRequestException("The antiforgery token is missing or out of date. Reload the page and try again.", "INVALID_ANTIFORGERY_TOKEN", refusal);
        }
    }
}
