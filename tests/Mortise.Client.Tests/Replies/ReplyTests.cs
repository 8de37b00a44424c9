using System.Net;
using System.Text;

namespace Mortise.Client.Tests;

public class ReplyTests : ApiTest
{
    [Theory]
    [InlineData("""{"error":"no_stock","error_description":"Sold out."}""", "no_stock", "Sold out.")]
    [InlineData("""{"title":"Conflict","detail":"Sold out."}""", null, "Sold out.")]
    [InlineData("""{"code":17,"message":"Sold out."}""", "17", "Sold out.")]
    [InlineData("""{"code":17,"message":"half \ud83d"}""", "17", "Conflict")]
    [InlineData("<html>", null, "Conflict")]
    public async Task Error_is_an_exception_with_the_apis_code_and_message(string body, string? code, string message)
    {
        Api.Next("/things", Answers.Text(body, 409));

        var fault = await Assert.ThrowsAsync<ApiException>(() => CallAsync(App()));

        Assert.Equal((ApiErrorKind.Rejected, code, message, HttpStatusCode.Conflict), (fault.Kind, fault.Code, fault.ApiMessage, fault.StatusCode));
        Assert.StartsWith("GET things failed", fault.Message);
    }

    [Theory]
    [InlineData("", 200, "is empty")]
    [InlineData("", 204, "is empty")]
    [InlineData("null", 200, "is null")]
    [InlineData(" ", 200, "not JSON")]
    [InlineData("<html>", 200, "not JSON")]
    [InlineData("""{"token":"a""", 200, "not JSON")]
    [InlineData("""{"token":"a"}{}""", 200, "not JSON")]
    [InlineData("""{"token":1}""", 200, "$.token")]
    [InlineData("{}", 200, "not a Seen")]
    public async Task Empty_or_unreadable_reply_is_an_error(string body, int status, string why)
    {
        Api.Next("/things", Answers.Text(body, status));

        var fault = await Assert.ThrowsAsync<ApiException>(() => CallAsync(App()));

        Assert.Equal(ApiErrorKind.UnreadableReply, fault.Kind);
        Assert.Contains(why, fault.Message);
    }

    [Fact]
    public async Task Json_is_read_whatever_its_declared_type_and_with_a_byte_order_mark()
    {
        Api.Next("/things", Answers.Text("\uFEFF{\"token\":\"书\"}", type: "text/html; charset=nonsense"));

        Assert.Equal("书", await CallAsync(App()));
    }

    [Fact]
    public async Task Raw_reply_gives_status_headers_and_bytes_and_may_have_no_content()
    {
        var client = App().Client;
        Api.Next("/things", Answers.Text("a,b", 201, "text/csv").WithHeader("X-Left", "9"), Answers.Status(204), Answers.Status(200));

        var reply = await client.SendAsync(new(HttpMethod.Get, "things"));

        Assert.Equal((201, "9", "text/csv"), ((int)reply.StatusCode, reply.Headers.GetValues("X-Left").Single(), reply.ContentHeaders.ContentType!.MediaType));
        Assert.Equal("a,b", Encoding.UTF8.GetString(reply.Body.Span));
        Assert.Equal(HttpStatusCode.NoContent, (await client.SendAsync(new(HttpMethod.Delete, "things"))).StatusCode);
        await Assert.ThrowsAsync<ApiException>(() => client.SendAsync(new(HttpMethod.Delete, "things")));
    }

    [Fact]
    public async Task Reply_over_the_limit_is_refused_but_can_be_downloaded()
    {
        var client = App(new ApiOptions { BaseAddress = Api.Address, MaxReplyBytes = 1000 }).Client;
        var bytes = new byte[300_000];
        new Random(1).NextBytes(bytes);
        Api.Next("/file", Answers.Bytes(bytes[..1000]), Answers.Bytes(bytes[..1001]), Answers.Bytes(bytes));

        Assert.Equal(1000, (await client.SendAsync(new(HttpMethod.Get, "file"))).Body.Length);
        Assert.Contains("MaxReplyBytes", (await Assert.ThrowsAsync<ApiException>(() => client.SendAsync(new(HttpMethod.Get, "file")))).Message);

        using var download = await client.DownloadAsync(new(HttpMethod.Get, "file"));
        using var copy = new MemoryStream();
        await download.Content.CopyToAsync(copy);
        Assert.Equal(bytes, copy.ToArray());
    }

    [Theory]
    [InlineData("attachment; filename=\"a.png\"", "a.png")]
    [InlineData("attachment; filename=\"../../a.png\"", "a.png")]
    [InlineData("attachment; filename=x; filename*=UTF-8''%E4%B9%A6.png", "书.png")]
    [InlineData("attachment; filename=\"..\"", null)]
    public async Task Download_is_replayed_on_a_refusal_and_its_name_has_no_folder(string disposition, string? name)
    {
        Api.Next("/file", Answers.Status(401), Answers.Bytes([7]).WithHeader("Content-Disposition", disposition));

        using var download = await App().Client.DownloadAsync(new(HttpMethod.Get, "file"));

        Assert.Equal((name, 7, -1), (download.FileName, download.Content.ReadByte(), download.Content.ReadByte()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Download_streams_and_throws_when_it_stalls_or_is_cut_off(bool stalls)
    {
        var gate = new Gate();
        Api.Next("/file", async context =>
        {
            context.Response.ContentLength = 200_000;
            await context.Response.Body.WriteAsync(new byte[100_000]);
            await gate.Then(_ => Task.CompletedTask)(context);
        });
        using var download = await App().Client.DownloadAsync(new(HttpMethod.Get, "file"));
        await download.Content.ReadExactlyAsync(new byte[100_000]);

        var rest = download.Content.CopyToAsync(Stream.Null);
        (stalls ? () => Clock.Advance(30) : (Action)gate.Open)();

        Assert.IsAssignableFrom(stalls ? typeof(TimeoutException) : typeof(IOException), await Record.ExceptionAsync(() => rest));
    }
}
