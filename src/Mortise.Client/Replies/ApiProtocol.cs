using System.Net;
using System.Net.Http.Headers;

namespace Mortise.Client;

/// <summary>Where an API wants its token, and how it reports errors. This class follows plain HTTP; an SDK overrides what differs.</summary>
public class ApiProtocol
{
    /// <summary>Puts the token on one attempt's message. The default is <c>Authorization: Bearer</c>.</summary>
    public virtual void Authorize(HttpRequestMessage message, string token) =>
        message.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);

    /// <summary>
    /// Says what is wrong with a reply, or null if it is a success. By default 401 means that the token was refused; 408, 429
    /// and 5xx mean busy; and any other status outside 2xx, or an empty 200, is an error. The code and message are taken from
    /// an OAuth error, from problem details, or from <c>code</c> and <c>message</c>.
    /// </summary>
    public virtual ApiError? FindError(ApiReply reply)
    {
        if ((int)reply.StatusCode is >= 200 and < 300)
        {
            var hasNothing = reply is { StatusCode: HttpStatusCode.OK, Body.IsEmpty: true } && reply.Request.Method != HttpMethod.Head;
            return hasNothing ? new(ApiErrorKind.UnreadableReply, null, "The reply is empty.") : null;
        }

        var kind = (int)reply.StatusCode switch
        {
            401 => ApiErrorKind.TokenRefused,
            408 or 429 or >= 500 => ApiErrorKind.Busy,
            _ => ApiErrorKind.Rejected,
        };
        var message = reply.Field("error_description") ?? reply.Field("detail") ?? reply.Field("message") ?? reply.Field("title");
        return new(kind, reply.Field("error") ?? reply.Field("code"), message ?? reply.StatusCode.ToString());
    }
}
