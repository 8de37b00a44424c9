using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Mortise.Web;

/// <summary>Decides at the first write, from the headers, whether to hold the body back as text or pass it on.</summary>
internal sealed class HeldTextStream(HttpResponse response, Stream client) : Stream
{
    private Stream? _target;

    public MemoryStream? Held => _target == client ? null : (MemoryStream?)_target;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    private Stream Target => _target ??= IsWholeText() ? new MemoryStream() : client;

    public void LetThrough() => _target ??= client;

    public void Discard() => _target = null;

    public override void Write(byte[] buffer, int offset, int count) => Target.Write(buffer, offset, count);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Target.WriteAsync(buffer, offset, count, cancellationToken);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        Target.WriteAsync(buffer, cancellationToken);

    public override void Flush() => Target.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => Target.FlushAsync(cancellationToken);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    // A validator or a range describes the bytes as they are, and an event stream has no end to wait for.
    private bool IsWholeText() =>
        response.Headers is { ContentEncoding.Count: 0, ETag.Count: 0, AcceptRanges.Count: 0, ContentRange.Count: 0 }
        && MediaTypeHeaderValue.TryParse(response.ContentType, out var type)
        && (!type.Charset.HasValue || type.Encoding is not null)
        && (type.Type.Equals("text", StringComparison.OrdinalIgnoreCase)
            ? !type.SubType.Equals("event-stream", StringComparison.OrdinalIgnoreCase)
            : (type.Suffix.HasValue ? type.Suffix : type.SubType).Value?.ToUpperInvariant() is "JSON" or "XML" or "JAVASCRIPT");
}
