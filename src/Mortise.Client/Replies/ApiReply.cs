using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Mortise.Client;

/// <summary>A reply, read into memory.</summary>
public sealed class ApiReply
{
    private readonly ApiCall _call;
    private readonly Lazy<JsonElement?> _json;

    internal ApiReply(ApiCall call, HttpResponseMessage response, ReadOnlyMemory<byte> body)
    {
        _call = call;
        _json = new(Parse);
        StatusCode = response.StatusCode;
        Headers = response.Headers;
        ContentHeaders = response.Content.Headers;
        Body = body;
    }

    /// <summary>The call that this answers.</summary>
    public ApiRequest Request => _call.Request;

    /// <summary>The HTTP status.</summary>
    public HttpStatusCode StatusCode { get; }

    /// <summary>The response headers.</summary>
    public HttpResponseHeaders Headers { get; }

    /// <summary>The body's headers, such as its type.</summary>
    public HttpContentHeaders ContentHeaders { get; }

    /// <summary>The body. For a download, its first 64 KiB at most.</summary>
    public ReadOnlyMemory<byte> Body { get; }

    /// <summary>Whether the call is a download, whose body needn't be JSON.</summary>
    public bool IsDownload => _call.IsDownload;

    /// <summary>The body as JSON, whatever its declared type, or null if it isn't JSON in UTF-8.</summary>
    public JsonElement? Json => _json.Value;

    private ReadOnlySpan<byte> Text => Body.Span.StartsWith(Encoding.UTF8.Preamble) ? Body.Span[Encoding.UTF8.Preamble.Length..] : Body.Span;

    /// <summary>A string or number at the top of a JSON body, as text, or null if there is none of that name.</summary>
    public string? Field(string name)
    {
        if (Json is not { ValueKind: JsonValueKind.Object } json || !json.TryGetProperty(name, out var field))
        {
            return null;
        }

        try
        {
            return field.ValueKind is JsonValueKind.String or JsonValueKind.Number ? field.ToString() : null;
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair is valid JSON but no text, and must not hide the error code beside it.
            return null;
        }
    }

    /// <summary>Reads the body as JSON, whatever its declared type.</summary>
    /// <exception cref="ApiException">The body is empty, null, or not a <typeparamref name="T"/>.</exception>
    public T Read<T>(JsonTypeInfo<T> type)
    {
        try
        {
            return (Text.IsEmpty ? throw Unreadable("The reply is empty.") : JsonSerializer.Deserialize(Text, type))
                ?? throw Unreadable("The reply is null.");
        }
        catch (JsonException fault)
        {
            // The parser's own message quotes the body, which may hold a token, so only the place is passed on.
            throw Unreadable(Json is null
                ? $"The reply is not JSON ({Body.Length} bytes of {ContentHeaders.ContentType?.MediaType ?? "no declared type"})."
                : $"The reply is not a {typeof(T).Name}: a value at {fault.Path} is missing or of the wrong type.");
        }
    }

    /// <summary>The request and the status, with no values.</summary>
    public override string ToString() => $"{Request}: {(int)StatusCode}";

    internal ApiException Unreadable(string why) => new(Request, StatusCode, new(ApiErrorKind.UnreadableReply, null, _call.Blank(why)));

    private JsonElement? Parse()
    {
        try
        {
            return JsonElement.Parse(Text);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
