using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>An answer to a request. It never changes: each <c>With</c> method returns a copy.</summary>
public abstract partial class Payload : IResult, IStatusCodeHttpResult, IContentTypeHttpResult
{
    private Action<HttpResponse>? _headers;
    private int? _status;

    private protected Payload(int? status, string? contentType)
    {
        _status = status is null ? null : CheckStatus(status.Value);
        ContentType = contentType;
    }

    /// <summary>The HTTP status. A payload made without one says 200, and keeps any status that the response was already given.</summary>
    public int StatusCode => _status ?? 200;

    /// <summary>The <c>Content-Type</c> header; null when there is no body, or when the content decides it.</summary>
    public string? ContentType { get; private set; }

    int? IStatusCodeHttpResult.StatusCode => StatusCode;

    /// <summary>The charset that was asked for; null means UTF-8.</summary>
    private protected Encoding? Charset { get; private set; }

    /// <summary>Returns a copy with another status, from 200 to 599.</summary>
    public Payload WithStatus(int status)
    {
        var copy = Copy();
        copy._status = CheckStatus(status);
        return copy;
    }

    /// <summary>Returns a copy with another media type, such as <c>text/csv</c>. The charset is kept unless the type names one.</summary>
    public Payload WithContentType(string contentType)
    {
        var type = HeaderText.ParseContentType(contentType);
        var copy = Copy();
        if (type.Charset.HasValue)
        {
            copy.Charset = Encoding.GetEncoding(HeaderUtilities.RemoveQuotes(type.Charset).ToString());
        }
        else if (ContentType is not null)
        {
            type.Charset = MediaTypeHeaderValue.Parse(ContentType).Charset;
        }

        copy.ContentType = type.ToString();
        return copy;
    }

    /// <summary>Returns a copy whose text is sent in this charset; a character that it lacks fails the request. A file is only labelled.</summary>
    public Payload WithCharset(Encoding charset)
    {
        ArgumentNullException.ThrowIfNull(charset);
        var copy = Copy();
        copy.Charset = charset;
        if (ContentType is not null)
        {
            var type = MediaTypeHeaderValue.Parse(ContentType);
            type.Charset = charset.WebName;
            copy.ContentType = type.ToString();
        }

        return copy;
    }

    /// <summary>Returns a copy that sets a header. Line breaks, other control characters and non-ASCII text in the value are percent-encoded.</summary>
    public Payload WithHeader(string name, string value)
    {
        HeaderText.CheckName(name);
        var text = HeaderText.EscapeValue(value);
        return name.ToUpperInvariant() switch
        {
            "CONTENT-TYPE" => WithContentType(value),
            "SET-COOKIE" => With(response => response.Headers.Append(name, text)),
            _ => With(response => response.Headers[name] = text),
        };
    }

    /// <summary>Returns a copy that sets a cookie. Without options it is HttpOnly, SameSite=Lax, and Secure on HTTPS.</summary>
    public Payload WithCookie(string name, string value, CookieOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        var kept = KeepCookieOptions(name, options);
        return With(response => response.Cookies.Append(name, value, kept ?? PrivateCookie(response)));
    }

    /// <summary>Returns a copy that tells the client to delete a cookie. The options' path and domain must be those it was set with.</summary>
    public Payload WithoutCookie(string name, CookieOptions? options = null)
    {
        var kept = KeepCookieOptions(name, options);
        return With(response => response.Cookies.Delete(name, kept ?? PrivateCookie(response)));
    }

    /// <summary>Returns a copy that a browser saves under this name, which may be in any script. Folders in it are dropped.</summary>
    public Payload WithDownloadName(string name)
    {
        var disposition = HeaderText.Attachment(name);
        return With(response => response.Headers.ContentDisposition = disposition);
    }

    /// <summary>Returns a copy that the client may reuse for this long without asking again.</summary>
    /// <param name="lifetime">Sent as <c>max-age</c> and <c>Expires</c>.</param>
    /// <param name="shared">Whether proxies may keep it for other users too.</param>
    public Payload WithExpiry(TimeSpan lifetime, bool shared = false)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(lifetime, TimeSpan.Zero);
        var seconds = (int)Math.Min(lifetime.TotalSeconds, int.MaxValue);
        var control = string.Create(CultureInfo.InvariantCulture, $"{(shared ? "public" : "private")}, max-age={seconds}");
        return With(response =>
        {
            response.Headers.CacheControl = control;
            response.Headers.Expires = HeaderUtilities.FormatDate(Responder.Of(response.HttpContext).Clock.GetUtcNow().AddSeconds(seconds));
        });
    }

    /// <summary>Writes the answer. Mortise and minimal APIs call this for a payload that is returned to them.</summary>
    public Task ExecuteAsync(HttpContext httpContext)
    {
        ArgumentNullException.ThrowIfNull(httpContext);
        return Responder.Of(httpContext).Result(httpContext, this);
    }

    internal static CookieOptions PrivateCookie(HttpResponse response) =>
        new() { HttpOnly = true, SameSite = Microsoft.AspNetCore.Http.SameSiteMode.Lax, Secure = response.HttpContext.Request.IsHttps };

    internal abstract Task WriteAsync(HttpContext context, Responder responder);

    private protected int StatusIn(HttpResponse response) => _status ?? response.StatusCode;

    /// <summary>Sets the status, headers and cookies. It comes after all that can fail, so that none of them is left on an error page.</summary>
    private protected void WriteHead(HttpResponse response)
    {
        if (_status is { } status)
        {
            response.StatusCode = status;
        }

        _headers?.Invoke(response);
    }

    /// <summary>Sends a whole text body, given in UTF-8. The bytes have been copied by the time this returns.</summary>
    private protected Task SendAsync(HttpResponse response, ReadOnlySpan<byte> utf8)
    {
        var body = Charset is null ? utf8 : Body.Encode(Encoding.UTF8.GetString(utf8), Charset);
        WriteHead(response);
        return Body.SendAsync(response, ContentType, body);
    }

    private static int CheckStatus(int status) =>
        status is >= 200 and <= 599 ? status : throw new ArgumentOutOfRangeException(nameof(status), status, "An answer's status is from 200 to 599.");

    private static CookieOptions? KeepCookieOptions(string name, CookieOptions? options)
    {
        HeaderText.CheckName(name);
        HeaderText.CheckCookieAttribute(options?.Path);
        HeaderText.CheckCookieAttribute(options?.Domain);
        return options is null ? null : new(options);
    }

    private Payload With(Action<HttpResponse> header)
    {
        var copy = Copy();
        copy._headers += header;
        return copy;
    }

    private Payload Copy() => (Payload)MemberwiseClone();
}
