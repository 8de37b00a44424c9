using System.Net;

namespace Mortise.Client;

/// <summary>What the handlers share about one call, over all its attempts. It travels in the message's options.</summary>
internal sealed class ApiCall(ApiRequest request, Uri address, bool isDownload)
{
    private const int LongestMessage = 500;
    private static readonly HttpRequestOptionsKey<ApiCall> Key = new("Mortise.Client.Call");

    private readonly List<string> _secrets = [.. request.Secrets];

    public ApiRequest Request => request;

    public bool IsDownload => isDownload;

    public bool CanRepeat => request.Body?.CanRepeat ?? true;

    /// <summary>The last attempt's reply.</summary>
    public ApiReply? Reply { get; set; }

    /// <summary>What was wrong with <see cref="Reply"/>.</summary>
    public ApiError? Error { get; set; }

    /// <summary>The part of a download that follows <see cref="ApiReply.Body"/>.</summary>
    public Stream Rest { get; set; } = Stream.Null;

    /// <summary>Whether the call is waiting for a token, so that a fault now is not the call's own.</summary>
    public bool AwaitsToken { get; set; }

    public static ApiCall Of(HttpRequestMessage message) =>
        message.Options.TryGetValue(Key, out var call) ? call : throw new InvalidOperationException($"Send API calls through {nameof(ApiClient)}.");

    /// <summary>A message with no token, body or headers: all that the outer handlers get to see.</summary>
    public HttpRequestMessage CreateEnvelope()
    {
        var message = new HttpRequestMessage(request.Method, address);
        message.Options.Set(Key, this);
        return message;
    }

    /// <summary>A whole message for one attempt, so that nothing a handler added to the last one is sent twice.</summary>
    public HttpRequestMessage CreateAttempt()
    {
        var message = CreateEnvelope();

        // If the connection closes with no reply, SocketsHttpHandler sends a request again by itself, unless it has content.
        message.Content = request.Body?.CreateContent() ?? (request.IsIdempotent ? null : new ByteArrayContent([]));
        foreach (var (name, value) in request.Headers)
        {
            // The platform's own checks would quote the value in their exception.
            if (value.Any(char.IsControl) || !message.Headers.TryAddWithoutValidation(name, value))
            {
                throw new ArgumentException($"{request} can't send the header '{name}': it isn't a request header, or its value has a control character.");
            }
        }

        return message;
    }

    public void AddSecret(string secret) => _secrets.Add(secret);

    public bool IsRevealedBy(Exception? fault) =>
        fault is not null && (Spellings().Any(secret => fault.Message.Contains(secret, StringComparison.OrdinalIgnoreCase)) || IsRevealedBy(fault.InnerException));

    /// <summary>Makes a server's text fit for a log: no secret, one line, and short.</summary>
    public string Blank(string text)
    {
        text = Spellings().Aggregate(text, (rest, secret) => rest.Replace(secret, "***", StringComparison.OrdinalIgnoreCase));
        return string.Concat(text.Take(LongestMessage).Select(letter => char.IsControl(letter) ? ' ' : letter));
    }

    // The longest goes first, or blanking a secret that is part of another would leave the other's remainder.
    private IEnumerable<string> Spellings() => _secrets
        .Where(secret => !string.IsNullOrEmpty(secret))
        .SelectMany(secret => new[] { secret, Uri.EscapeDataString(secret), Uri.EscapeDataString(secret).Replace("%20", "+"), WebUtility.UrlEncode(secret) })
        .OrderByDescending(secret => secret.Length);
}
