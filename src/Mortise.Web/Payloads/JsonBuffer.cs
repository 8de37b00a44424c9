using System.Text.Json;

namespace Mortise.Web;

/// <summary>A buffer with its JSON writer. Each thread keeps one, so an answer allocates neither; never hold it across an await.</summary>
internal sealed class JsonBuffer : IDisposable
{
    private const int LargestKept = 32 * 1024;

    [ThreadStatic]
    private static JsonBuffer? _idle;

    private readonly JsonFormat _format;
    private readonly PooledBuffer _bytes = new();

    private JsonBuffer(JsonFormat format)
    {
        _format = format;
        Writer = new(_bytes, format.Writing);
    }

    public Utf8JsonWriter Writer { get; }

    public static JsonBuffer Rent(JsonFormat format)
    {
        var idle = _idle;
        _idle = null;
        return idle?._format == format ? idle : new(format);
    }

    public ReadOnlySpan<byte> Finish()
    {
        Writer.Flush();
        return _bytes.Written.Span;
    }

    public void Dispose()
    {
        Writer.Reset();
        _bytes.Clear();
        if (_bytes.Capacity > LargestKept)
        {
            _bytes.Dispose();
        }

        _idle = this;
    }
}
