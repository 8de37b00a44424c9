using System.Buffers;
using System.IO.Pipelines;

namespace Mortise.Web;

/// <summary>Collects a body before any of it is sent, so that it has a length, and a failure half way leaves the response clean.</summary>
internal class PooledBuffer : PipeWriter, IDisposable
{
    private const int FirstSize = 4096;

    private byte[] _bytes = [];
    private int _length;
    private int _flushed;

    public ReadOnlyMemory<byte> Written => _bytes.AsMemory(0, _length);

    public int Capacity => _bytes.Length;

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => _length - _flushed;

    public override void Advance(int bytes) => _length += bytes;

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (_bytes.Length - _length < Math.Max(sizeHint, 1))
        {
            var larger = ArrayPool<byte>.Shared.Rent(checked(_length + Math.Max(sizeHint, Math.Max(_bytes.Length, FirstSize))));
            Written.CopyTo(larger);
            SwitchTo(larger);
        }

        return _bytes.AsMemory(_length);
    }

    public override Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        _flushed = _length;
        return default;
    }

    public override void CancelPendingFlush()
    {
    }

    public override void Complete(Exception? exception = null)
    {
    }

    public void Clear() => _length = _flushed = 0;

    public void Dispose()
    {
        Clear();
        SwitchTo([]);
    }

    private void SwitchTo(byte[] bytes)
    {
        if (_bytes.Length > 0)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }

        _bytes = bytes;
    }
}
