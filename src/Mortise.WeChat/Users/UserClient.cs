using System.Runtime.CompilerServices;
using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>An Official Account's followers.</summary>
/// <param name="client">The application's base client.</param>
public sealed class UserClient(ApiClient client)
{
    private const int BatchSize = 100;

    /// <summary>One user's profile.</summary>
    /// <param name="openId">The user's id.</param>
    /// <param name="language">The language of the reply, such as <c>zh_CN</c>.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    public Task<WeChatUser> GetAsync(string openId, string? language = null, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(openId);
        return client.GetAsync($"cgi-bin/user/info?openid={openId}&lang={language}", WeChatJson.Default.WeChatUser, cancellationToken);
    }

    /// <summary>The profiles of any number of users, fetched 100 to a call.</summary>
    /// <param name="openIds">The users' ids.</param>
    /// <param name="language">The language of the reply, such as <c>zh_CN</c>.</param>
    /// <param name="cancellationToken">Stops the calls.</param>
    public async Task<IReadOnlyList<WeChatUser>> GetManyAsync(IEnumerable<string> openIds, string? language = null, CancellationToken cancellationToken = default)
    {
        var users = new List<WeChatUser>();
        foreach (var batch in openIds.Select(openId => new UserQuery(openId, language)).Chunk(BatchSize))
        {
            var request = new ApiRequest(HttpMethod.Post, "cgi-bin/user/info/batchget")
            {
                Body = ApiBody.Json(new(batch), WeChatJson.Default.UserBatchRequest),
                IsIdempotent = true,
            };
            users.AddRange((await client.SendAsync(request, WeChatJson.Default.UserBatchReply, cancellationToken).ConfigureAwait(false)).UserInfoList);
        }

        return users;
    }

    /// <summary>Every follower's id. Each page of 10,000 is fetched when the enumeration reaches it.</summary>
    /// <param name="after">The last id that an earlier enumeration gave, to carry on from there.</param>
    /// <param name="cancellationToken">Stops the calls.</param>
    public async IAsyncEnumerable<string> ListAsync(string? after = null, [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        do
        {
            var page = await client.GetAsync($"cgi-bin/user/get?next_openid={after}", WeChatJson.Default.UserPage, cancellationToken).ConfigureAwait(false);
            if (page.Count == 0)
            {
                yield break;
            }

            // Going on would lose a page, or repeat one for ever.
            if (page.Data is null || (page.NextOpenid is { Length: > 0 } && page.NextOpenid == after))
            {
                throw new ApiException(ApiErrorKind.UnreadableReply, "GET cgi-bin/user/get gave a page with no ids, or with the cursor that it was sent.");
            }

            foreach (var openId in page.Data.Openid)
            {
                yield return openId;
            }

            after = page.NextOpenid;
        }
        while (!string.IsNullOrEmpty(after));
    }
}

internal sealed record UserQuery(string Openid, string? Lang);

internal sealed record UserBatchRequest(UserQuery[] UserList);

internal sealed record UserBatchReply(WeChatUser[] UserInfoList);

internal sealed record UserPage(int Count, UserIds? Data = null, string? NextOpenid = null);

internal sealed record UserIds(string[] Openid);
