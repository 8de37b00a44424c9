using System.Xml.Linq;

namespace Mortise.Web;

public abstract partial class Payload
{
    /// <summary>Plain text, with status 200.</summary>
    public static Payload Text(string text) => new TextPayload(null, Body.PlainText, text);

    /// <summary>Plain text.</summary>
    public static Payload Text(int status, string text) => new TextPayload(status, Body.PlainText, text);

    /// <summary>HTML, sent as it is given, with status 200. Use a view for a page that shows users' text.</summary>
    public static Payload Html(string html) => new TextPayload(null, Body.Html, html);

    /// <summary>HTML, sent as it is given. Use a view for a page that shows users' text.</summary>
    public static Payload Html(int status, string html) => new TextPayload(status, Body.Html, html);

    /// <summary>A value as JSON, with status 200.</summary>
    public static Payload Json<T>(T value) => new JsonPayload<T>(null, value);

    /// <summary>A value as JSON.</summary>
    public static Payload Json<T>(int status, T value) => new JsonPayload<T>(status, value);

    /// <summary>An XML element as a document, with status 200.</summary>
    public static Payload Xml(XElement root) => new XmlPayload(null, new XElement(root));

    /// <summary>An XML element as a document.</summary>
    public static Payload Xml(int status, XElement root) => new XmlPayload(status, new XElement(root));

    /// <summary>A value as XML, with the members and names that it has in JSON, and status 200.</summary>
    public static Payload Xml<T>(T value) => new XmlPayload(null, value, typeof(T));

    /// <summary>A value as XML, with the members and names that it has in JSON.</summary>
    public static Payload Xml<T>(int status, T value) => new XmlPayload(status, value, typeof(T));

    /// <summary>Streams a file, with ETag, Last-Modified, 304 and ranges. A missing file is 404.</summary>
    /// <param name="path">A path that the app chose. For a name that came from the client, use <see cref="FileIn"/>.</param>
    /// <param name="contentType">By default, the one that the extension stands for.</param>
    public static Payload File(string path, string? contentType = null) => FilePayload.OnDisk(path, contentType ?? FilePayload.TypeOf(path));

    /// <summary>Bytes as a file, with an ETag made from them, 304 and ranges.</summary>
    public static Payload File(ReadOnlyMemory<byte> content, string contentType) => FilePayload.InMemory(content, contentType);

    /// <summary>Streams and then disposes <paramref name="content"/>, so this payload answers once. Ranges need a stream that can seek.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="contentType">Its media type.</param>
    /// <param name="lastModified">When it last changed, for 304.</param>
    /// <param name="version">Any text that changes when the content does; it becomes the ETag.</param>
    public static Payload File(Stream content, string contentType, DateTimeOffset? lastModified = null, string? version = null) =>
        FilePayload.FromStream(content, contentType, lastModified, version);

    /// <summary>Streams a file that the client named. A name that leads out of <paramref name="folder"/>, or to a hidden file, is 404.</summary>
    public static Payload FileIn(string folder, string name) => FilePayload.Inside(folder, name);

    /// <summary>Streams a PNG, JPEG, GIF, WebP or AVIF file under the type that its content shows, whatever its extension.</summary>
    public static Payload Image(string path) => FilePayload.OnDisk(path, contentType: null);

    /// <summary>A PNG, JPEG, GIF, WebP or AVIF image, under the type that its content shows.</summary>
    public static Payload Image(ReadOnlyMemory<byte> content) => FilePayload.InMemory(content, FilePayload.ImageTypeOf(content.Span));

    /// <summary>A redirect to an address that the app trusts. For one that came from the client, use <see cref="LocalRedirect"/>.</summary>
    /// <param name="url">The address. Characters that can't stand in a URL are percent-encoded.</param>
    /// <param name="status">301, 302, 303, 307 or 308.</param>
    public static Payload Redirect(string url, int status = 302) => EmptyPayload.RedirectTo(url, status);

    /// <summary>A redirect to an interpolated address, whose values are escaped: <c>Redirect($"/books?q={q}")</c>.</summary>
    /// <param name="url">The address.</param>
    /// <param name="status">301, 302, 303, 307 or 308.</param>
    public static Payload Redirect(EscapedUrl url, int status = 302) => EmptyPayload.RedirectTo(url.ToString(), status);

    /// <summary>A redirect to <paramref name="url"/> if it is a path on this site, and otherwise to <paramref name="fallback"/>.</summary>
    /// <param name="url">An address from the client, such as a return URL.</param>
    /// <param name="fallback">Where to go when it is missing or leads elsewhere.</param>
    /// <param name="status">301, 302, 303, 307 or 308.</param>
    public static Payload LocalRedirect(string? url, string fallback = "/", int status = 302) =>
        EmptyPayload.RedirectTo(HeaderText.IsLocalUrl(url) ? url : fallback, status);

    /// <summary>A status with no body.</summary>
    public static Payload Status(int status) => new EmptyPayload(status);

    /// <summary>The answer that throwing <paramref name="error"/> would give, from the app's error handlers, without the cost of a throw.</summary>
    public static Payload Error(HttpException error) => new ErrorPayload(error);
}
