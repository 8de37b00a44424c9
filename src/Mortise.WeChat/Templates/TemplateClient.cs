using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>An Official Account's template messages.</summary>
/// <param name="client">The application's base client.</param>
public sealed class TemplateClient(ApiClient client)
{
    /// <summary>Sends a message, and gives WeChat's id for it.</summary>
    public async Task<long> SendAsync(TemplateMessage message, CancellationToken cancellationToken = default)
    {
        var data = message.Data.ToDictionary(pair => pair.Key, pair => new TemplateValue(pair.Value));
        var body = new TemplateRequest(message.OpenId, message.TemplateId, data, message.Url, message.ClientMessageId);
        var request = new ApiRequest(HttpMethod.Post, "cgi-bin/message/template/send")
        {
            Body = ApiBody.Json(body, WeChatJson.Default.TemplateRequest),
            IsIdempotent = !string.IsNullOrEmpty(message.ClientMessageId),
        };
        return (await client.SendAsync(request, WeChatJson.Default.TemplateReply, cancellationToken).ConfigureAwait(false)).Msgid;
    }
}

internal sealed record TemplateRequest(string Touser, string TemplateId, Dictionary<string, TemplateValue> Data, string? Url, string? ClientMsgId);

internal sealed record TemplateValue(string Value);

internal sealed record TemplateReply(long Msgid);
