using System.Buffers;

namespace Mortise.Client;

/// <summary>Reads one attempt's reply within the time-out, and asks the protocol what is wrong with it.</summary>
internal sealed class ReplyHandler(ApiProtocol protocol, ApiOptions options, Deadline deadline) : DelegatingHandler
{
    // Enough for any error that an API sends in place of a file.
    private const int DownloadReadAhead = 64 * 1024;

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var call = ApiCall.Of(request);
        try
        {
            return await deadline.RunAsync(call.Request, stop => ExchangeAsync(call, request, stop), cancellationToken).ConfigureAwait(false);
        }
        catch (Exception fault) when (fault is not OperationCanceledException && call.IsRevealedBy(fault))
        {
            // A proxy that echoes the request, or a handler that quotes it, puts secrets in a message that can't be edited.
            var kind = (fault as HttpRequestException)?.HttpRequestError ?? HttpRequestError.Unknown;
            throw new HttpRequestException(kind, $"{call.Request} failed with {fault.GetType().Name}: {call.Blank(fault.Message)}");
        }
    }

    private static async Task<ReadOnlyMemory<byte>> ReadAsync(Stream body, long most, CancellationToken cancellationToken)
    {
        var bytes = new ArrayBufferWriter<byte>();
        try
        {
            for (var count = -1; count != 0 && bytes.WrittenCount < most; bytes.Advance(count))
            {
                var room = bytes.GetMemory(4096);
                count = await body.ReadAsync(room[..(int)Math.Min(room.Length, most - bytes.WrittenCount)], cancellationToken).ConfigureAwait(false);
            }
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException)
        {
            throw new HttpRequestException(HttpRequestError.ResponseEnded, "The reply was cut off or garbled.", fault);
        }

        return bytes.WrittenMemory;
    }

    private async Task<HttpResponseMessage> ExchangeAsync(ApiCall call, HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        try
        {
            call.Rest = await response.Content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
            var body = await ReadAsync(call.Rest, call.IsDownload ? DownloadReadAhead : options.MaxReplyBytes + 1L, cancellationToken).ConfigureAwait(false);
            call.Reply = new ApiReply(call, response, body);
            call.Error = FindError(call, call.Reply);
            return response;
        }
        catch
        {
            response.Dispose();
            throw;
        }
    }

    private ApiError? FindError(ApiCall call, ApiReply reply)
    {
        if (!call.IsDownload && reply.Body.Length > options.MaxReplyBytes)
        {
            return new(ApiErrorKind.UnreadableReply, null, $"The reply is larger than MaxReplyBytes ({options.MaxReplyBytes}). Raise that, or download it.");
        }

        if (protocol.FindError(reply) is not { } error)
        {
            return null;
        }

        // A call with no token had none to refuse: what was refused is the credentials that it carried.
        var kind = error.Kind == ApiErrorKind.TokenRefused && call.Request.IsAnonymous ? ApiErrorKind.Configuration : error.Kind;
        return new(kind, error.Code is null ? null : call.Blank(error.Code), call.Blank(error.Message));
    }
}
