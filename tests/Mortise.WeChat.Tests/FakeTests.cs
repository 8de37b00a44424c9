using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Mortise.WeChat.Tests;

/// <summary>The other tests prove something only if the fake refuses what a careless client sends, and nothing else can be reached.</summary>
public class FakeTests : WeChatTest
{
    [Fact]
    public async Task Any_host_but_127_0_0_1_is_refused_before_anything_is_sent()
    {
        // The fake under another name stands in for the outside world, so this test is harmless even if the guard is broken.
        var elsewhere = new UriBuilder(Fake.Address) { Host = "localhost" }.Uri;
        var app = Account(new() { BaseAddress = elsewhere, AppId = FakeWeChat.AppId, Secret = FakeWeChat.Secret });

        await Assert.ThrowsAsync<NotSupportedException>(() => app.Menu.GetAsync());
        Assert.Empty(Fake.Requests);
    }

    [Theory]
    [InlineData("menu/create", """{"button":[{"type":"click","name":"\u4E66","key":"k"}]}""", "40033")]
    [InlineData("menu/create", """{"button":[{},{},{},{}]}""", "40016")]
    [InlineData("menu/create", """{"button":[{"name":"a","sub_button":[{},{},{},{},{},{}]}]}""", "40023")]
    [InlineData("menu/create", """{"button":[{"type":"click","name":"a","key":"k","url":null}]}""", "47001")]
    [InlineData("qrcode/create", """{"action_name":"QR_SCENE","action_info":{"scene":{"scene_id":1}},"expire_seconds":2592001}""", "40097")]
    [InlineData("qrcode/create", """{"action_name":"QR_LIMIT_SCENE","action_info":{"scene":{"scene_str":"a"}}}""", "47001")]
    [InlineData("menu/delete", "{}", "43001")]
    [InlineData("shorturl", "{}", "40066")]
    public async Task Fake_refuses_a_wrong_body(string path, string json, string code)
    {
        using var body = new StringContent(json);
        using var reply = await PostAsync(path, body);

        Assert.Contains($"\"errcode\":{code},", await reply.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Fake_refuses_the_chunked_post_that_the_platform_sends_by_default()
    {
        using var body = JsonContent.Create(new JsonObject());
        using var reply = await PostAsync("menu/create", body);

        Assert.Equal(412, (int)reply.StatusCode);
    }

    [Theory]
    [InlineData("\"b\"", "a.png", "\"errcode\":41005")]
    [InlineData("b", "书.png", "\"errcode\":41005")]
    [InlineData("b", "a.png", "media_id")]
    public async Task Fake_refuses_a_quoted_boundary_and_a_file_name_that_is_not_ascii(string boundary, string name, string expected)
    {
        using var body = new StringContent($"--b\r\nContent-Disposition: form-data; name=\"media\"; filename=\"{name}\"\r\n\r\nx\r\n--b--\r\n");
        body.Headers.ContentType = System.Net.Http.Headers.MediaTypeHeaderValue.Parse($"multipart/form-data; boundary={boundary}");
        using var reply = await PostAsync("media/upload", body, "&type=image");

        Assert.Contains(expected, await reply.Content.ReadAsStringAsync());
    }

    private async Task<HttpResponseMessage> PostAsync(string path, HttpContent body, string query = "")
    {
        using var http = new HttpClient { BaseAddress = Fake.Address };
        return await http.PostAsync($"cgi-bin/{path}?access_token={Uri.EscapeDataString(await App.Tokens.GetAsync())}{query}", body);
    }
}
