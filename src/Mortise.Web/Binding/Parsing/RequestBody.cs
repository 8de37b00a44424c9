using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;

namespace Mortise.Web;

/// <summary>A request's body, read once and kept for whatever asks next: a hook, the binder, antiforgery, or an action that it is forwarded to.</summary>
internal sealed class RequestBody
{
    private const long KestrelDefaultLimit = 30_000_000;

    private static readonly RequestBody Empty = new(null, null);

    private RequestBody(Node? root, FormTree? form) => (Root, Form) = (root, form);

    /// <summary>Null when the request has no body.</summary>
    public Node? Root { get; }

    /// <summary>Null unless the body is a form.</summary>
    public FormTree? Form { get; }

    /// <summary>Makes <c>Request.ReadFormAsync</c> read through this class, unless the form has been read already.</summary>
    public static void GuardForm(HttpContext context, InputSettings settings)
    {
        if (context.Features.Get<IFormFeature>() is not (SharedForm or { Form: not null }) && context.Request.HasFormContentType)
        {
            context.Features.Set<IFormFeature>(new SharedForm(context, settings));
        }
    }

    public static async ValueTask<RequestBody> ReadAsync(HttpContext context, InputSettings settings)
    {
        if (context.Features.Get<RequestBody>() is { } known)
        {
            return known;
        }

        RequestBody body;
        try
        {
            body = await ParseAsync(context, settings);
        }
        catch (IOException exception) when (exception is not BadHttpRequestException && IsOfTheConnection(exception))
        {
            throw Refusals.CutOff();
        }

        context.Features.Set(body);
        if (body.Form is not null)
        {
            GuardForm(context, settings);
        }

        return body;
    }

    /// <summary>An error of the disk, met while buffering a file, carries the system's code and is the server's fault.</summary>
    private static bool IsOfTheConnection(IOException exception) => exception.HResult == new IOException().HResult;

    private static async ValueTask<RequestBody> ParseAsync(HttpContext context, InputSettings settings)
    {
        var request = context.Request;
        var contentType = request.ContentType;
        if (contentType is not "application/json" && context.Features.Get<IFormFeature>()?.Form is { } form && request.HasFormContentType)
        {
            return Of(RequestTrees.OfForm(form, settings.Limits));
        }

        var isEmpty = request.ContentLength == 0 || context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false };
        var format = BodyFormats.Of(contentType, out var type);
        if (isEmpty && format != BodyFormat.UrlEncoded)
        {
            return Empty;
        }

        if (request.Headers.ContentEncoding is { Count: > 0 } encoding && encoding != "identity")
        {
            throw new UnsupportedMediaTypeException("The request body is compressed, which this service doesn't accept.");
        }

        if (format == BodyFormat.Multipart)
        {
            return Of(await new MultipartParser(context, settings.Limits, Limit(context, settings.Limits.MaxUploadSize)).ReadAsync(type!));
        }

        var charset = format == BodyFormat.Other ? null : Charsets.Of(type);
        var limit = format == BodyFormat.Other ? 0 : Math.Min(Limit(context, settings.Limits.MaxBodySize), Array.MaxLength);
        var reader = request.BodyReader;
        while (true)
        {
            var read = await reader.ReadAsync(context.RequestAborted);
            var isDone = read.IsCompleted || read.Buffer.Length > limit;
            try
            {
                if (isDone)
                {
                    return read.Buffer.Length <= limit ? Parse(read.Buffer, format, charset, settings)
                        : format == BodyFormat.Other ? throw BodyFormats.Unsupported()
                        : throw Refusals.TooLarge(limit);
                }
            }
            finally
            {
                reader.AdvanceTo(isDone ? read.Buffer.End : read.Buffer.Start, read.Buffer.End);
            }
        }
    }

    private static RequestBody Parse(ReadOnlySequence<byte> buffer, BodyFormat format, Encoding? charset, InputSettings settings)
    {
        var bytes = buffer.IsSingleSegment ? buffer.FirstSpan : buffer.ToArray();
        return format == BodyFormat.UrlEncoded ? Of(UrlEncodedParser.ParseBody(bytes, charset, settings.Limits))
            : bytes.IsEmpty ? Empty
            : new(JsonParser.Parse(bytes, charset, settings), null);
    }

    private static RequestBody Of(FormTree form) => new(form.Root, form);

    /// <summary>The limit for this request, which <c>[RequestSizeLimit]</c> overrides. A body that announces more is refused unread.</summary>
    private static long Limit(HttpContext context, long limit)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<IRequestSizeLimitMetadata>() is { } own)
        {
            limit = own.MaxRequestBodySize ?? long.MaxValue;
        }
        else if (limit > KestrelDefaultLimit
            && context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false, MaxRequestBodySize: KestrelDefaultLimit } server)
        {
            server.MaxRequestBodySize = limit;
        }

        return context.Request.ContentLength > limit ? throw Refusals.TooLarge(limit) : limit;
    }
}
