using Microsoft.Extensions.Time.Testing;

namespace Sites.Tests.Payloads;

public sealed class FilePayloadTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_file_is_revalidated_by_etag_and_by_date_until_it_changes()
    {
        var path = _folder.Write("a.txt", "0123456789"u8);
        await using var server = await Setup.Api.Answering(_ => Payload.File(path)).StartAsync();
        var visitor = server.Visitor();

        var first = await visitor.GetAsync();
        Assert.Equal(("0123456789", "text/plain", "nosniff"), (first.Text, first["Content-Type"], first["X-Content-Type-Options"]));
        Assert.Equal(304, (await visitor.GetAsync("/run", "If-None-Match: " + first["ETag"])).Status);
        Assert.Equal(304, (await visitor.GetAsync("/run", "If-Modified-Since: " + first["Last-Modified"])).Status);

        _folder.Write("a.txt", "changed"u8);
        Assert.Equal("changed", (await visitor.GetAsync("/run", "If-None-Match: " + first["ETag"])).Text);
    }

    [Theory]
    [InlineData("disk")]
    [InlineData("bytes")]
    [InlineData("stream")]
    public async Task Every_source_serves_ranges_conditions_and_head(string source)
    {
        var bytes = "0123456789"u8.ToArray();
        var path = _folder.Write("a.bin", bytes);
        await using var server = await Setup.Api.Answering(_ => source switch
        {
            "disk" => Payload.File(path),
            "bytes" => Payload.File(bytes, "application/octet-stream"),
            _ => Payload.File(new MemoryStream(bytes) { Position = 10 }, "application/octet-stream", version: "\"v\" 1"),
        }).StartAsync();
        var visitor = server.Visitor();

        var part = await visitor.GetAsync("/run", "Range: bytes=2-4");
        var head = await visitor.SendAsync(HttpMethod.Head, "/run", null);

        Assert.Equal((206, "234", "bytes 2-4/10"), (part.Status, part.Text, part["Content-Range"]));
        Assert.Equal((200, "10", ""), (head.Status, head["Content-Length"], head.Text));
        Assert.Equal(416, (await visitor.GetAsync("/run", "Range: bytes=20-")).Status);
        Assert.Equal(304, (await visitor.GetAsync("/run", "If-None-Match: " + head["ETag"])).Status);
        Assert.Equal(412, (await visitor.GetAsync("/run", "If-Match: \"other\"")).Status);
        Assert.Equal("0123456789", (await visitor.GetAsync("/run", "Range: bytes=2-4", "If-Range: \"other\"")).Text);
    }

    [Fact]
    public async Task A_file_under_another_status_ignores_ranges()
    {
        var reply = await Setup.Api.Answering(_ => Payload.File(_folder.Write("a.html", "gone"u8)).WithStatus(410)).GetAsync("/run", "Range: bytes=0-0");

        Assert.Equal((410, "gone"), (reply.Status, reply.Text));
    }

    [Fact]
    public async Task Expiry_sets_max_age_and_expires()
    {
        var reply = await Setup.Api
            .With(services => services.AddSingleton<TimeProvider>(new FakeTimeProvider(new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero))))
            .Answering(_ => Payload.Image(TempFolder.Png).WithExpiry(TimeSpan.FromHours(1), shared: true)).GetAsync();

        Assert.Equal(("public, max-age=3600", "Tue, 01 Jan 2030 01:00:00 GMT", "image/png"), (reply["Cache-Control"], reply["Expires"], reply["Content-Type"]));
    }

    [Theory]
    [InlineData("Übersicht 中.pdf", "attachment; filename=\"_bersicht _.pdf\"; filename*=UTF-8''%C3%9Cbersicht%20%E4%B8%AD.pdf")]
    [InlineData("..\\../a\"\r\n;b.txt", "attachment; filename=\"a__b.txt\"; filename*=UTF-8''a%22%3Bb.txt")]
    [InlineData("a\u202Egnp.exe", "attachment; filename=\"agnp.exe\"; filename*=UTF-8''agnp.exe")]
    [InlineData("..", "attachment; filename=\"download\"; filename*=UTF-8''download")]
    public async Task A_download_name_is_safe_in_any_script(string name, string header) =>
        Assert.Equal(header, (await Setup.Api.Answering(_ => Payload.Image(TempFolder.Png).WithDownloadName(name)).GetAsync())["Content-Disposition"]);

    [Fact]
    public async Task A_missing_file_is_404_with_none_of_its_headers()
    {
        var reply = await Setup.Api
            .Answering(_ => Payload.File(Path.Join(_folder.Path, "no/such.txt")).WithDownloadName("a").WithExpiry(TimeSpan.FromDays(1))).GetAsync();

        Assert.Equal((404, null, "no-store"), (reply.Status, reply["Content-Disposition"], reply["Cache-Control"]));
        Assert.DoesNotContain("such.txt", reply.Text);
    }

    [Theory]
    [InlineData("sub/a.txt", 200)]
    [InlineData("../secret.txt", 404)]
    [InlineData("sub/../../secret.txt", 404)]
    [InlineData("..\\secret.txt", 404)]
    [InlineData(".env", 404)]
    [InlineData("sub", 404)]
    [InlineData("sub/a.txt\0", 404)]
    [InlineData("", 404)]
    public async Task A_name_from_the_client_stays_inside_its_folder(string name, int status)
    {
        _folder.Write("public/sub/a.txt", "a"u8);
        _folder.Write("public/.env", "b"u8);
        _folder.Write("secret.txt", "c"u8);

        Assert.Equal(status, (await Setup.Api.Answering(_ => Payload.FileIn(Path.Join(_folder.Path, "public"), name)).GetAsync()).Status);
    }

    [Fact]
    public async Task An_image_is_typed_by_its_content_and_anything_else_is_refused()
    {
        var image = await Setup.Api.Answering(_ => Payload.Image(_folder.Write("a.jpg", TempFolder.Png))).GetAsync();
        var page = await Setup.Api.Answering(_ => Payload.Image(_folder.Write("b.png", "<script>"u8))).GetAsync();

        Assert.Equal("image/png", image["Content-Type"]);
        Assert.Equal(TempFolder.Png, image.Bytes);
        Assert.Equal(500, page.Status);
    }
}
