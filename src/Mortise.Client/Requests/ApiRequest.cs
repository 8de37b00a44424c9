namespace Mortise.Client;

/// <summary>One call to an API. A new HTTP message is made from it for each attempt.</summary>
/// <param name="method">The HTTP method.</param>
/// <param name="path">Relative to <see cref="ApiOptions.BaseAddress"/>, or to its host if it starts with a slash.</param>
public sealed class ApiRequest(HttpMethod method, ApiPath path)
{
    /// <summary>The HTTP method.</summary>
    public HttpMethod Method { get; } = method ?? throw new ArgumentNullException(nameof(method));

    /// <summary>The path and query.</summary>
    public ApiPath Path { get; } = path;

    /// <summary>The body, if there is one.</summary>
    public ApiBody? Body { get; init; }

    /// <summary>Request headers. Their values are never logged.</summary>
    public IDictionary<string, string> Headers { get; } = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Whether sending the call twice does no harm. Only then is it retried after a time-out, a network fault or a busy reply.
    /// The default is true for GET, HEAD, OPTIONS, PUT and DELETE.
    /// </summary>
    public bool IsIdempotent { get; init; } = method?.Method is "GET" or "HEAD" or "OPTIONS" or "PUT" or "DELETE";

    /// <summary>Whether the call goes without a token, as a token call must. Only such a call may name another host.</summary>
    public bool IsAnonymous { get; init; }

    /// <summary>The secrets that the call carries, besides the token. If the server repeats one in an error, it is blanked.</summary>
    public IReadOnlyList<string> Secrets { get; init; } = [];

    /// <summary>The method and the path's template, with no values.</summary>
    public override string ToString() => $"{Method} {Path}";
}
