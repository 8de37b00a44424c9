using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.AspNetCore.Http;

namespace Mortise.Client.Tests;

public class BodyTests : ApiTest
{
    [Fact]
    public async Task Json_is_raw_utf8_with_a_length()
    {
        await App().Client.PostAsync("things", ApiBody.Json(new("书📚<&>'\"\\u0041\n\u0001"), TestJson.Default.Seen), TestJson.Default.Seen);

        var request = Api.Requests[^1];
        Assert.Equal("""{"token":"书📚<&>'\"\\u0041\n\u0001"}""", request.Text);
        Assert.Equal(($"{request.Body.Length}", "application/json; charset=utf-8"), (request.Headers["Content-Length"], request.Headers["Content-Type"]));
    }

    [Fact]
    public async Task Any_text_survives_as_json_with_only_control_characters_escaped()
    {
        var client = App().Client;
        string[] tricky = ["\\", "\"", "u", "\\u", "D83D", "\u2028"];
        var piece = Gen.OneOf(
            Gen.Int[0, tricky.Length - 1].Select(index => tricky[index]),
            Gen.Int[0, 0x200].Select(char.ConvertFromUtf32),
            Gen.Int[0xE000, 0x1FFFF].Select(char.ConvertFromUtf32));
        var random = new PCG(1, 7);

        for (var round = 0; round < 200; round++)
        {
            var text = string.Concat(piece.Array[0, 40].Generate(random, null, out _));
            await client.SendAsync(new(HttpMethod.Post, "things") { Body = ApiBody.Json(new(text), TestJson.Default.Seen) });

            Assert.Equal(text, JsonSerializer.Deserialize(Api.Requests[^1].Body, TestJson.Default.Seen)!.Token);
            Assert.All(Regex.Matches(Api.Requests[^1].Text, @"\\(u....|.)"), escape => Assert.Matches(@"^\\([""\\bfnrt]|u00[01].)$", escape.Value));
        }
    }

    [Fact]
    public async Task Multipart_form_is_read_back_by_a_real_parser_whatever_the_names()
    {
        using var content = new MemoryStream("cover"u8.ToArray());
        var body = ApiBody.Multipart([new("file", "封面\"\r\nX: 1.png", content, "image/png")], new Dictionary<string, string> { ["title"] = "书" });
        await App().Client.SendAsync(new(HttpMethod.Post, "things") { Body = body });

        var sent = Api.Requests[^1];
        var parser = new DefaultHttpContext { Request = { ContentType = sent.Headers["Content-Type"], Body = new MemoryStream(sent.Body) } };
        var form = await parser.Request.ReadFormAsync();
        var file = Assert.Single(form.Files);
        Assert.Equal(("书", "file", "封面%22%0D%0AX: 1.png", "image/png", 5), (form["title"].ToString(), file.Name, file.FileName, file.ContentType, file.Length));
    }

    [Fact]
    public async Task Replayed_upload_sends_the_whole_body_again_and_leaves_the_stream_open()
    {
        var text = string.Concat(Enumerable.Range(0, 50_000));
        using var content = new MemoryStream(Encoding.ASCII.GetBytes("skip" + text)) { Position = 4 };
        Api.Next("/files", Answers.Status(401));

        await App().Client.UploadAsync("files", new("file", "a.txt", content), TestJson.Default.Seen);

        Assert.Equal([true, true], Api.To("/files").Select(request => request.Text.Contains($"\r\n\r\n{text}\r\n--", StringComparison.Ordinal)));
        Assert.True(content.CanRead);
    }

    [Fact]
    public async Task Upload_that_cannot_rewind_fails_clearly_and_works_when_sent_anew()
    {
        var client = App().Client;
        Api.Next("/files", Answers.Status(401));

        var fault = await Assert.ThrowsAsync<ApiException>(UploadAsync);

        Assert.Contains("its stream can't rewind", fault.Message);
        Assert.Single(Api.To("/files"));
        Assert.Equal("token-2", (await UploadAsync()).Token);
        Assert.Contains("\r\n\r\nabc\r\n", Api.Requests[^1].Text);

        Task<Seen> UploadAsync() => client.UploadAsync("files", new("file", "a.txt", new OneWayStream("abc"u8.ToArray())), TestJson.Default.Seen);
    }

    [Fact]
    public async Task Idempotent_upload_that_cannot_rewind_is_not_retried()
    {
        Api.Next("/files", Answers.Status(503));
        var body = ApiBody.Multipart([new("file", "a.txt", new OneWayStream([1, 2, 3]))]);

        Assert.Equal(ApiErrorKind.Busy, (await Assert.ThrowsAsync<ApiException>(() => App().Client.SendAsync(new(HttpMethod.Put, "files") { Body = body }))).Kind);
        Assert.Single(Api.To("/files"));
    }
}
