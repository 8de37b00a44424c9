namespace Mortise.Client;

/// <summary>A reply whose body is still arriving. Dispose it to free the connection.</summary>
public sealed class ApiDownload : IDisposable
{
    private readonly HttpResponseMessage _response;

    internal ApiDownload(HttpResponseMessage response, ApiReply reply, Stream content)
    {
        _response = response;
        Reply = reply;
        Content = content;
    }

    /// <summary>The status, the headers and the start of the body.</summary>
    public ApiReply Reply { get; }

    /// <summary>The whole body, to be read once. A read throws if the body is cut off or stalls.</summary>
    public Stream Content { get; }

    /// <summary>The file name that the server suggests, without any folder, or null.</summary>
    public string? FileName
    {
        get
        {
            var disposition = Reply.ContentHeaders.ContentDisposition;
            var name = (disposition?.FileNameStar ?? disposition?.FileName)?.Trim('"').Split('/', '\\', ':')[^1];
            return name is null or "" or "." or ".." || name.Any(char.IsControl) ? null : name;
        }
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        Content.Dispose();
        _response.Dispose();
    }
}
