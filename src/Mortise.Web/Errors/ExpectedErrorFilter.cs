using Microsoft.AspNetCore.Diagnostics;

namespace Mortise.Web;

/// <summary>In Development, ASP.NET Core's exception page would make a 500 of an expected error thrown by middleware or a minimal API.</summary>
internal sealed class ExpectedErrorFilter : IDeveloperPageExceptionFilter
{
    public Task HandleExceptionAsync(ErrorContext errorContext, Func<ErrorContext, Task> next)
    {
        var responder = Responder.Of(errorContext.HttpContext);
        return responder.Errors.Catalog.Find(errorContext.Exception) is null
            ? next(errorContext)
            : responder.Fail(errorContext.HttpContext, errorContext.Exception);
    }
}
