using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

internal sealed class JsonPayload<T>(int? status, T value) : Payload(status, Body.Json), IValueHttpResult, IValueHttpResult<T>
{
    public T Value => value;

    object? IValueHttpResult.Value => value;

    internal override Task WriteAsync(HttpContext context, Responder responder)
    {
        var format = responder.JsonFormat;
        var contract = value is null ? null : typeof(T) == typeof(object) ? format.Contract(value, typeof(T)) : format.Contract<T>();

        // A list that can't be walked at once is an IAsyncEnumerable. The only other such list is a Memory, which is a struct.
        if (contract is { Kind: JsonTypeInfoKind.Enumerable } && value is not (IEnumerable or ValueType))
        {
            return StreamAsync(context, format, contract);
        }

        // Only the envelope shows the status, and reading it is a look-up of a feature.
        var status = responder.UsesEnvelope ? StatusIn(context.Response) : 0;
        using var buffer = JsonBuffer.Rent(format);
        format.OpenEnvelope(buffer.Writer, status);
        if (contract is JsonTypeInfo<T> exact)
        {
            JsonSerializer.Serialize(buffer.Writer, value, exact);
        }
        else if (contract is not null)
        {
            JsonSerializer.Serialize(buffer.Writer, value, contract);
        }
        else
        {
            buffer.Writer.WriteNullValue();
        }

        format.CloseEnvelope(buffer.Writer, status);
        return SendAsync(context.Response, buffer.Finish());
    }

    private async Task StreamAsync(HttpContext context, JsonFormat format, JsonTypeInfo contract)
    {
        if (Charset is not (null or System.Text.UTF8Encoding))
        {
            throw new InvalidOperationException("A streamed JSON answer is always UTF-8. Leave out WithCharset, or collect the items in a list.");
        }

        using var sequence = new JsonSequence(context, () =>
        {
            WriteHead(context.Response);
            context.Response.ContentType = ContentType;
        });
        await sequence.WriteAsync(format, StatusIn(context.Response), value!, contract);
    }
}
