using System.Text.Json.Serialization.Metadata;

namespace Mortise.Client;

/// <summary>
/// Sends calls through the application's pipeline: retry, token, logging, the user's handlers, the transport. Every method
/// throws <see cref="ApiException"/> for an error or an unreadable reply, <see cref="HttpRequestException"/> for a network
/// fault, and <see cref="TimeoutException"/> for a time-out.
/// </summary>
public sealed class ApiClient
{
    internal const string HttpClientName = "Mortise.Client";

    private readonly IHttpClientFactory _clients;
    private readonly Deadline _deadline;
    private readonly Uri _root;

    internal ApiClient(IHttpClientFactory clients, ApiOptions options, Deadline deadline)
    {
        _clients = clients;
        _deadline = deadline;

        // Without the slash, a relative path would replace the base address's last segment.
        _root = new Uri(options.BaseAddress!.AbsoluteUri.TrimEnd('/') + "/");
    }

    /// <summary>Sends a GET and reads the JSON reply.</summary>
    public Task<T> GetAsync<T>(ApiPath path, JsonTypeInfo<T> reply, CancellationToken cancellationToken = default) =>
        SendAsync(new(HttpMethod.Get, path), reply, cancellationToken);

    /// <summary>Sends a POST, which is never retried, and reads the JSON reply.</summary>
    public Task<T> PostAsync<T>(ApiPath path, ApiBody body, JsonTypeInfo<T> reply, CancellationToken cancellationToken = default) =>
        SendAsync(new(HttpMethod.Post, path) { Body = body }, reply, cancellationToken);

    /// <summary>Posts one file as a multipart form and reads the JSON reply.</summary>
    public Task<T> UploadAsync<T>(ApiPath path, ApiFile file, JsonTypeInfo<T> reply, CancellationToken cancellationToken = default) =>
        PostAsync(path, ApiBody.Multipart([file]), reply, cancellationToken);

    /// <summary>Sends any request and reads the JSON reply.</summary>
    public async Task<T> SendAsync<T>(ApiRequest request, JsonTypeInfo<T> reply, CancellationToken cancellationToken = default) =>
        (await SendAsync(request, cancellationToken).ConfigureAwait(false)).Read(reply);

    /// <summary>Sends any request and gives the raw reply, once the protocol has found no error in it.</summary>
    public async Task<ApiReply> SendAsync(ApiRequest request, CancellationToken cancellationToken = default)
    {
        var call = new ApiCall(request, AddressOf(request), isDownload: false);
        using var response = await RunAsync(call, cancellationToken).ConfigureAwait(false);
        return call.Reply!;
    }

    /// <summary>Sends any request and streams the reply. An error that the API sends in place of the file is thrown.</summary>
    public async Task<ApiDownload> DownloadAsync(ApiRequest request, CancellationToken cancellationToken = default)
    {
        var call = new ApiCall(request, AddressOf(request), isDownload: true);
        var response = await RunAsync(call, cancellationToken).ConfigureAwait(false);
        return new ApiDownload(response, call.Reply!, new DownloadStream(call.Reply!.Body, call.Rest, _deadline, request));
    }

    private async Task<HttpResponseMessage> RunAsync(ApiCall call, CancellationToken cancellationToken)
    {
        using var client = _clients.CreateClient(HttpClientName);
        using var envelope = call.CreateEnvelope();
        var response = await client.SendAsync(envelope, HttpCompletionOption.ResponseHeadersRead, cancellationToken).ConfigureAwait(false);
        if (call.Error is { } error)
        {
            response.Dispose();
            throw new ApiException(call.Request, response.StatusCode, error);
        }

        return response;
    }

    private Uri AddressOf(ApiRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var target = request.Path.Target;

        // The dot keeps a path such as "jobs:cancel" from being read as a scheme.
        var isRelative = !target.StartsWith('/') && !target.Split('?')[0].Contains("://", StringComparison.Ordinal);
        var address = new Uri(_root, isRelative ? "./" + target : target);
        if (!request.IsAnonymous && address.GetLeftPart(UriPartial.Authority) != _root.GetLeftPart(UriPartial.Authority))
        {
            throw new ArgumentException($"{request} would send the token outside {_root}. Set IsAnonymous to call another host.", nameof(request));
        }

        return address;
    }
}
