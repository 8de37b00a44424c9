using System.Xml.Linq;

namespace Mortise.Web;

public abstract partial class Controller
{
    /// <inheritdoc cref="Payload.Text(string)"/>
    protected static Payload Text(string text) => Payload.Text(text);

    /// <inheritdoc cref="Payload.Text(int, string)"/>
    protected static Payload Text(int status, string text) => Payload.Text(status, text);

    /// <inheritdoc cref="Payload.Html(string)"/>
    protected static Payload Html(string html) => Payload.Html(html);

    /// <inheritdoc cref="Payload.Html(int, string)"/>
    protected static Payload Html(int status, string html) => Payload.Html(status, html);

    /// <inheritdoc cref="Payload.Json{T}(T)"/>
    protected static Payload Json<T>(T value) => Payload.Json(value);

    /// <inheritdoc cref="Payload.Json{T}(int, T)"/>
    protected static Payload Json<T>(int status, T value) => Payload.Json(status, value);

    /// <inheritdoc cref="Payload.Xml(XElement)"/>
    protected static Payload Xml(XElement root) => Payload.Xml(root);

    /// <inheritdoc cref="Payload.Xml(int, XElement)"/>
    protected static Payload Xml(int status, XElement root) => Payload.Xml(status, root);

    /// <inheritdoc cref="Payload.Xml{T}(T)"/>
    protected static Payload Xml<T>(T value) => Payload.Xml(value);

    /// <inheritdoc cref="Payload.Xml{T}(int, T)"/>
    protected static Payload Xml<T>(int status, T value) => Payload.Xml(status, value);

    /// <inheritdoc cref="Payload.File(string, string)"/>
    protected static Payload File(string path, string? contentType = null) => Payload.File(path, contentType);

    /// <inheritdoc cref="Payload.File(ReadOnlyMemory{byte}, string)"/>
    protected static Payload File(ReadOnlyMemory<byte> content, string contentType) => Payload.File(content, contentType);

    /// <inheritdoc cref="Payload.File(Stream, string, DateTimeOffset?, string)"/>
    protected static Payload File(Stream content, string contentType, DateTimeOffset? lastModified = null, string? version = null) =>
        Payload.File(content, contentType, lastModified, version);

    /// <inheritdoc cref="Payload.FileIn(string, string)"/>
    protected static Payload FileIn(string folder, string name) => Payload.FileIn(folder, name);

    /// <inheritdoc cref="Payload.Image(string)"/>
    protected static Payload Image(string path) => Payload.Image(path);

    /// <inheritdoc cref="Payload.Image(ReadOnlyMemory{byte})"/>
    protected static Payload Image(ReadOnlyMemory<byte> content) => Payload.Image(content);

    /// <inheritdoc cref="Payload.Redirect(string, int)"/>
    protected static Payload Redirect(string url, int status = 302) => Payload.Redirect(url, status);

    /// <inheritdoc cref="Payload.Redirect(EscapedUrl, int)"/>
    protected static Payload Redirect(EscapedUrl url, int status = 302) => Payload.Redirect(url, status);

    /// <inheritdoc cref="Payload.LocalRedirect(string, string, int)"/>
    protected static Payload LocalRedirect(string? url, string fallback = "/", int status = 302) => Payload.LocalRedirect(url, fallback, status);

    /// <inheritdoc cref="Payload.Status(int)"/>
    protected static Payload Status(int status) => Payload.Status(status);
}
