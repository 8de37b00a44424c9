using System.Net;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Errors for people, in a page that needs no view, layout or other file.</summary>
internal static class ErrorHtml
{
    /// <summary>Whether the client names HTML and likes it better than JSON, as a browser does when it navigates.</summary>
    public static bool IsWanted(HttpRequest request)
    {
        if (!MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var accepted))
        {
            return false;
        }

        double Liking(string ending) => accepted
            .Where(type => type.MediaType.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            .Max(type => (double?)(type.Quality ?? 1)) ?? 0;
        return Liking("text/html") > Liking("json");
    }

    public static Task SendAsync(HttpResponse response, ErrorReport report) =>
        Body.SendAsync(response, Body.Html, Encoding.UTF8.GetBytes(PlainPage.Whole(report.Title, Section(report, response.HttpContext.Request.PathBase))));

    /// <summary>The error itself, which a site shows inside its own layout.</summary>
    public static string Section(ErrorReport report, PathString home)
    {
        var fields = string.Concat((report.Fields ?? new Dictionary<string, string[]>()).SelectMany(
            field => field.Value.Select(message => $"<li><b>{Encode(field.Key)}</b> {Encode(message)}</li>")));
        return $"""<section class="error-page"><p class="error-status">{report.StatusCode}</p><h1>{Encode(report.Title)}</h1>"""
            + (fields.Length > 0 ? $"<ul>{fields}</ul>" : $"<p>{Encode(report.Message == report.Title ? Explain(report.StatusCode) : report.Message)}</p>")
            + (report.TraceId is null ? "" : $"<p>Trace id: <code>{Encode(report.TraceId)}</code></p>")
            + (report.Exception is null ? "" : $"""<pre style="white-space: pre-wrap; overflow-wrap: anywhere">{Encode(report.Exception)}</pre>""")
            + $"""<p><a href="{Encode(home.ToUriComponent())}/">Go to the home page</a></p></section>""";
    }

    private static string Explain(int status) => status switch
    {
        401 => "You need to sign in to see this page.",
        403 => "You don't have permission to see this page.",
        404 or 410 => "There is nothing at this address.",
        429 => "That was too many requests. Wait a little and try again.",
        503 => "This page is unavailable just now. Try again shortly.",
        >= 500 => "Something went wrong on our side.",
        _ => "The request could not be carried out.",
    };

    private static string Encode(string text) => WebUtility.HtmlEncode(text);
}
