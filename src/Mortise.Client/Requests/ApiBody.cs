using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Mortise.Client;

/// <summary>A request's body. It is sent with a <c>Content-Length</c>, unless it holds a stream that can't seek.</summary>
public sealed class ApiBody
{
    private readonly Func<HttpContent> _create;

    private ApiBody(Func<HttpContent> create, bool canRepeat = true)
    {
        _create = create;
        CanRepeat = canRepeat;
    }

    internal bool CanRepeat { get; }

    /// <summary>JSON in raw UTF-8: only quotes, backslashes and control characters are escaped.</summary>
    public static ApiBody Json<T>(T value, JsonTypeInfo<T> type) =>
        Bytes(RawJson.Unescape(JsonSerializer.SerializeToUtf8Bytes(value, type)), "application/json; charset=utf-8");

    /// <summary>A URL-encoded form.</summary>
    public static ApiBody Form(IEnumerable<KeyValuePair<string, string>> fields)
    {
        var copy = fields.ToArray();
        return new(() => new FormUrlEncodedContent(copy));
    }

    /// <summary>The given bytes, as they are.</summary>
    public static ApiBody Bytes(ReadOnlyMemory<byte> bytes, string contentType) =>
        new(() => new ReadOnlyMemoryContent(bytes) { Headers = { ContentType = MediaTypeHeaderValue.Parse(contentType) } });

    /// <summary>A multipart form, written as browsers write it. The files are streamed.</summary>
    public static ApiBody Multipart(IEnumerable<ApiFile> files, IEnumerable<KeyValuePair<string, string>>? fields = null)
    {
        ApiFile[] fileList = [.. files];
        KeyValuePair<string, string>[] fieldList = [.. fields ?? []];
        return new(() => CreateMultipart(fileList, fieldList), fileList.All(file => file.Start is not null));
    }

    internal HttpContent CreateContent() => _create();

    // MultipartFormDataContent quotes the boundary, leaves names unquoted and adds filename*. Some servers refuse each of those.
    private static MultipartContent CreateMultipart(ApiFile[] files, KeyValuePair<string, string>[] fields)
    {
        var boundary = Guid.NewGuid().ToString("N");
        var form = new MultipartContent("form-data", boundary) { HeaderEncodingSelector = (_, _) => Encoding.UTF8 };
        form.Headers.ContentType = MediaTypeHeaderValue.Parse($"multipart/form-data; boundary={boundary}");

        foreach (var (name, value) in fields)
        {
            Add(new ByteArrayContent(Encoding.UTF8.GetBytes(value)), $"name={Quote(name)}");
        }

        foreach (var file in files)
        {
            Add(new UploadContent(file), $"name={Quote(file.Field)}; filename={Quote(file.FileName)}");
        }

        return form;

        void Add(HttpContent part, string parameters)
        {
            part.Headers.TryAddWithoutValidation("Content-Disposition", $"form-data; {parameters}");
            form.Add(part);
        }
    }

    private static string Quote(string name) =>
        $"\"{string.Concat(name.Select(letter => letter is '"' or '\\' or < ' ' ? $"%{(int)letter:X2}" : letter.ToString()))}\"";
}
