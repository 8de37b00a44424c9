using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// The app's own way to answer errors. Register any number, with any lifetime; the one loaded last is asked first, and
/// Mortise answers what none of them does.
/// </summary>
public interface IErrorHandler
{
    /// <summary>Returns the answer to an error, or null to pass it on.</summary>
    /// <param name="context">The request that failed.</param>
    /// <param name="error">
    /// The error, whose message is fit to show. A mapped or unexpected exception is its <see cref="Exception.InnerException"/>,
    /// and has been logged if the status is 500 or more.
    /// </param>
    ValueTask<IResult?> HandleAsync(HttpContext context, HttpException error);
}
