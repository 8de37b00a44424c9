using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>An Official Account's temporary media. Sizes and formats are left for WeChat to judge.</summary>
/// <param name="client">The application's base client.</param>
public sealed class MediaClient(ApiClient client)
{
    /// <summary>Uploads a file from the stream's present position, and leaves the stream open.</summary>
    /// <param name="kind">What kind of media it is.</param>
    /// <param name="fileName">The file's name. Its folder is dropped, and what isn't plain ASCII becomes <c>_</c>.</param>
    /// <param name="content">The bytes. A stream that can't seek is first copied to a temporary file, because WeChat needs the length.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    public async Task<UploadedMedia> UploadAsync(MediaKind kind, string fileName, Stream content, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(fileName);
        var type = Enum.GetName(kind)?.ToLowerInvariant() ?? throw new ArgumentOutOfRangeException(nameof(kind));
        using var copy = content.CanSeek ? null : OpenTemporaryFile();
        if (copy is not null)
        {
            await content.CopyToAsync(copy, cancellationToken).ConfigureAwait(false);
            copy.Position = 0;
        }

        var file = new ApiFile("media", ToAscii(fileName), copy ?? content);
        var reply = await client.UploadAsync($"cgi-bin/media/upload?type={type}", file, WeChatJson.Default.UploadReply, cancellationToken).ConfigureAwait(false);
        var id = reply.MediaId ?? reply.ThumbMediaId ?? throw new ApiException(ApiErrorKind.UnreadableReply, "POST cgi-bin/media/upload gave no media_id.");
        return new(kind, id, reply.CreatedAt);
    }

    /// <summary>Starts to download a file, or gives a video's address.</summary>
    public async Task<MediaDownload> DownloadAsync(string mediaId, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(mediaId);
        var download = await client.DownloadAsync(new(HttpMethod.Get, $"cgi-bin/media/get?media_id={mediaId}"), cancellationToken).ConfigureAwait(false);
        if (download.Reply.Json is null)
        {
            return new(download, videoUrl: null);
        }

        download.Dispose();
        return Uri.TryCreate(download.Reply.Field("video_url"), UriKind.Absolute, out var video) && video.Scheme is "http" or "https"
            ? new(file: null, video)
            : throw new ApiException(ApiErrorKind.UnreadableReply, "GET cgi-bin/media/get gave JSON with no video_url in place of a file.");
    }

    private static FileStream OpenTemporaryFile() =>
        new(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose | FileOptions.Asynchronous);

    private static string ToAscii(string fileName) =>
        string.Concat(fileName.Split('/', '\\')[^1].Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_'));
}

internal sealed record UploadReply(DateTimeOffset CreatedAt, string? MediaId = null, string? ThumbMediaId = null);
