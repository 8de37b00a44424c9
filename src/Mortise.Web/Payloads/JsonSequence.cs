using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Mortise.Web;

/// <summary>
/// Streams an <see cref="IAsyncEnumerable{T}"/> as one JSON array. Nothing is sent before the first item is there, so a
/// sequence that fails at once still gets an error answer.
/// </summary>
internal sealed class JsonSequence(HttpContext context, Action start) : PooledBuffer
{
    private int _openingLength;

    public async Task WriteAsync(JsonFormat format, int status, object items, JsonTypeInfo contract)
    {
        using (var writer = new Utf8JsonWriter(this, format.Writing))
        {
            format.OpenEnvelope(writer, status);
            writer.Flush();
            _openingLength = Written.Length + "[".Length;
            await JsonSerializer.SerializeAsync(this, items, contract, context.RequestAborted);

            // The array went past this writer, which must see a value to know that a comma comes next. That value is dropped.
            writer.WriteRawValue("0"u8, skipInputValidation: true);
            writer.Flush();
            Advance(-1);
            format.CloseEnvelope(writer, status);
        }

        await FlushAsync(context.RequestAborted);
    }

    public override async ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        if (_openingLength > 0)
        {
            if (Written.Length <= _openingLength)
            {
                return await base.FlushAsync(cancellationToken);
            }

            _openingLength = 0;
            start();
            context.Features.Get<IHttpResponseBodyFeature>()?.DisableBuffering();
        }

        var result = await context.Response.BodyWriter.WriteAsync(Written, cancellationToken);
        Clear();
        return result;
    }
}
