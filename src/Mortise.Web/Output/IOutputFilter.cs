using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// Rewrites the text bodies of actions and errors, before compression. Register any number; they run in load order.
/// Files and streamed answers pass by untouched.
/// </summary>
public interface IOutputFilter
{
    /// <summary>Returns the body to send in place of <paramref name="body"/>. The response's headers can still be changed.</summary>
    ValueTask<string> RewriteAsync(HttpContext context, string body);
}
