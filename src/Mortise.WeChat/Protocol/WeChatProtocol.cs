using System.Text.Json;
using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>WeChat takes its token in the query, and reports an error as HTTP 200 with an <c>errcode</c>.</summary>
internal sealed class WeChatProtocol : ApiProtocol
{
    public override void Authorize(HttpRequestMessage message, string token)
    {
        var address = message.RequestUri!;
        var separator = address.Query.Length == 0 ? '?' : '&';
        message.RequestUri = new Uri($"{address.GetLeftPart(UriPartial.Query)}{separator}access_token={Uri.EscapeDataString(token)}");
    }

    public override ApiError? FindError(ApiReply reply)
    {
        if (reply.Field("errcode") is { } code and not "0")
        {
            return new(KindOf(code), code, reply.Field("errmsg") ?? "");
        }

        if (base.FindError(reply) is { } error)
        {
            return error;
        }

        // The declared type can't be trusted, so a file is whatever doesn't start as JSON or as a proxy's error page does.
        var isFile = reply.IsDownload && reply.Body.Span.TrimStart(" \t\r\n"u8) is [not ((byte)'{' or (byte)'<'), ..];
        return isFile || reply.Json is { ValueKind: JsonValueKind.Object }
            ? null
            : new(ApiErrorKind.UnreadableReply, null, $"The reply ({reply.Body.Length} bytes) is not a JSON object{(reply.IsDownload ? " or a media file" : "")}.");
    }

    private static ApiErrorKind KindOf(string code) => code switch
    {
        "40001" or "40014" or "42001" => ApiErrorKind.TokenRefused,
        "-1" => ApiErrorKind.Busy,
        "45009" or "45011" => ApiErrorKind.QuotaSpent,
        "40013" or "40125" or "40164" or "40243" => ApiErrorKind.Configuration,
        _ => ApiErrorKind.Rejected,
    };
}
