using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Sites.Tests.Hosting;

/// <summary>A whole response. Headers are kept as they were sent.</summary>
public sealed partial record Reply(int Status, ILookup<string, string> Headers, byte[] Bytes)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);

    public string Token => TokenField().Match(Text).Groups[1].Value;

    public string this[string header] => Headers[header].SingleOrDefault();

    public string Cookie(string name) => Headers["Set-Cookie"].SingleOrDefault(cookie => cookie.StartsWith(name + "=", StringComparison.Ordinal));

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex TokenField();
}

/// <summary>A client with cookies that a test can read and change.</summary>
public sealed class Visitor(HttpClient client)
{
    public const string AsBrowser = "Accept: text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    public ConcurrentDictionary<string, string> Cookies { get; private init; } = [];

    public string SessionCookie => Cookies.GetValueOrDefault("mortise.session");

    /// <summary>Someone who has copied these cookies as they are now.</summary>
    public Visitor Copy() => new(client) { Cookies = new(Cookies) };

    public Task<Reply> GetAsync(string path = "/run", params string[] headers) => SendAsync(HttpMethod.Get, path, null, headers);

    public async Task<string> ReadAsync(string path) => (await GetAsync(path)).Text;

    public Task<Reply> PostAsync(string path, params (string Name, string Value)[] form) =>
        SendAsync(HttpMethod.Post, path, new FormUrlEncodedContent(form.Select(field => KeyValuePair.Create(field.Name, field.Value))));

    public async Task<Reply> SendAsync(HttpMethod method, string path, HttpContent content, params string[] headers)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        if (!Cookies.IsEmpty)
        {
            request.Headers.TryAddWithoutValidation("Cookie", string.Join("; ", Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}")));
        }

        using var response = await client.SendAsync(request);
        var sent = response.Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .SelectMany(header => header.Value.Select(value => (header.Key, value)))
            .ToLookup(header => header.Key, header => header.value, StringComparer.OrdinalIgnoreCase);
        foreach (var cookie in sent["Set-Cookie"].Select(cookie => cookie.Split(';')[0].Split('=', 2)))
        {
            Cookies.TryRemove(cookie[0], out _);
            if (cookie[1].Length > 0)
            {
                Cookies[cookie[0]] = cookie[1];
            }
        }

        return new((int)response.StatusCode, sent, await response.Content.ReadAsByteArrayAsync());
    }
}
