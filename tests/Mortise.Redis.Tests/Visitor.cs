using System.Net;

namespace Mortise.Redis.Tests;

/// <summary>A browser behind a load balancer: one cookie jar for all nodes.</summary>
internal sealed class Visitor
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseCookies = false });
    private static readonly Uri Site = new("http://127.0.0.1/");

    private readonly CookieContainer _cookies = new();

    /// <summary>Someone who has copied this visitor's cookies as they are now.</summary>
    public Visitor Copy()
    {
        var copy = new Visitor();
        copy._cookies.SetCookies(Site, _cookies.GetCookieHeader(Site).Replace(';', ','));
        return copy;
    }

    /// <summary>The body of a success, or else the status.</summary>
    public async Task<string> GetAsync(Node node, string path) => await SendAsync(new(HttpMethod.Get, new Uri(node.Address, path)));

    public async Task<string> PostAsync(Node node, string path, string token) =>
        await SendAsync(new(HttpMethod.Post, new Uri(node.Address, path)) { Content = new FormUrlEncodedContent([new("__RequestVerificationToken", token)]) });

    private async Task<string> SendAsync(HttpRequestMessage request)
    {
        request.Headers.TryAddWithoutValidation("Cookie", _cookies.GetCookieHeader(Site));
        using var response = await Http.SendAsync(request);
        foreach (var cookie in response.Headers.TryGetValues("Set-Cookie", out var cookies) ? cookies : [])
        {
            _cookies.SetCookies(Site, cookie);
        }

        return response.IsSuccessStatusCode ? await response.Content.ReadAsStringAsync() : $"{(int)response.StatusCode}";
    }
}
