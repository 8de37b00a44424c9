using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

internal enum BodyFormat
{
    Other,
    Json,
    UrlEncoded,
    Multipart,
}

internal static class BodyFormats
{
    public const string Json = "application/json";
    public const string UrlEncoded = "application/x-www-form-urlencoded";
    public const string Multipart = "multipart/form-data";

    /// <summary>The format that a content type names. The commonest spellings are known without parsing, and give no <paramref name="type"/>.</summary>
    public static BodyFormat Of(string? contentType, out MediaTypeHeaderValue? type)
    {
        type = null;
        return contentType switch
        {
            Json or Json + "; charset=utf-8" => BodyFormat.Json,
            UrlEncoded => BodyFormat.UrlEncoded,
            _ when !MediaTypeHeaderValue.TryParse(contentType, out type) => BodyFormat.Other,
            _ when Is(type.SubType.Value, "json") || Is(type.Suffix.Value, "json") => BodyFormat.Json,
            _ when Is(type.MediaType.Value, UrlEncoded) => BodyFormat.UrlEncoded,
            _ => Is(type.MediaType.Value, Multipart) ? BodyFormat.Multipart : BodyFormat.Other,
        };
    }

    public static UnsupportedMediaTypeException Unsupported() => new($"The request body's Content-Type must be {Json}, {UrlEncoded} or {Multipart}.");

    private static bool Is(string? text, string expected) => expected.Equals(text, StringComparison.OrdinalIgnoreCase);
}
