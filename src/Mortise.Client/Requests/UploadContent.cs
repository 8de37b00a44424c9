using System.Net;
using System.Net.Http.Headers;

namespace Mortise.Client;

/// <summary>Sends a file from its start each time. Unlike <see cref="StreamContent"/>, it leaves the caller's stream open.</summary>
internal sealed class UploadContent : HttpContent
{
    private readonly ApiFile _file;
    private bool _sent;

    public UploadContent(ApiFile file)
    {
        _file = file;
        Headers.ContentType = MediaTypeHeaderValue.Parse(file.ContentType);
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        if (_file.Start is { } start)
        {
            _file.Content.Position = start;
        }
        else if (_sent)
        {
            throw new InvalidOperationException("The upload can't be sent again, because its stream can't rewind.");
        }

        _sent = true;
        return _file.Content.CopyToAsync(stream, cancellationToken);
    }

    protected override bool TryComputeLength(out long length)
    {
        length = _file.Start is { } start ? _file.Content.Length - start : 0;
        return _file.Start is not null;
    }
}
