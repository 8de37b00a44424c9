using Mortise.Client;

namespace Mortise.WeChat;

/// <summary>An Official Account's QR codes. A scene, a number or a text of your choice, comes back to your server with each scan.</summary>
/// <param name="client">The application's base client.</param>
public sealed class QrCodeClient(ApiClient client)
{
    /// <summary>Makes a code that works for between a second and 30 days.</summary>
    public Task<QrCode> CreateTemporaryAsync(long scene, TimeSpan lifetime, CancellationToken cancellationToken = default) =>
        CreateAsync(new("QR_SCENE", new(new(scene, null)), Seconds(lifetime)), cancellationToken);

    /// <inheritdoc cref="CreateTemporaryAsync(long, TimeSpan, CancellationToken)"/>
    public Task<QrCode> CreateTemporaryAsync(string scene, TimeSpan lifetime, CancellationToken cancellationToken = default) =>
        CreateAsync(new("QR_STR_SCENE", Text(scene), Seconds(lifetime)), cancellationToken);

    /// <summary>Makes a code that never expires.</summary>
    public Task<QrCode> CreatePermanentAsync(long scene, CancellationToken cancellationToken = default) =>
        CreateAsync(new("QR_LIMIT_SCENE", new(new(scene, null)), null), cancellationToken);

    /// <inheritdoc cref="CreatePermanentAsync(long, CancellationToken)"/>
    public Task<QrCode> CreatePermanentAsync(string scene, CancellationToken cancellationToken = default) =>
        CreateAsync(new("QR_LIMIT_STR_SCENE", Text(scene), null), cancellationToken);

    private static QrActionInfo Text(string scene)
    {
        ArgumentException.ThrowIfNullOrEmpty(scene);
        return new(new(null, scene));
    }

    private static int Seconds(TimeSpan lifetime) => lifetime.TotalSeconds is >= 1 and <= 2_592_000
        ? (int)lifetime.TotalSeconds
        : throw new ArgumentOutOfRangeException(nameof(lifetime), lifetime, "A temporary QR code lasts between a second and 30 days.");

    private async Task<QrCode> CreateAsync(QrCodeRequest request, CancellationToken cancellationToken)
    {
        var body = ApiBody.Json(request, WeChatJson.Default.QrCodeRequest);
        var reply = await client.PostAsync("cgi-bin/qrcode/create", body, WeChatJson.Default.QrCodeReply, cancellationToken).ConfigureAwait(false);
        return new(reply.Ticket, reply.Url, reply.ExpireSeconds > 0 ? TimeSpan.FromSeconds(reply.ExpireSeconds) : null);
    }
}

internal sealed record QrCodeRequest(string ActionName, QrActionInfo ActionInfo, int? ExpireSeconds);

internal sealed record QrActionInfo(QrScene Scene);

internal sealed record QrScene(long? SceneId, string? SceneStr);

internal sealed record QrCodeReply(string Ticket, string Url, int ExpireSeconds = 0);
