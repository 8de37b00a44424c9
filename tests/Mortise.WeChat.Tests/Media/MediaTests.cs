namespace Mortise.WeChat.Tests;

public class MediaTests : WeChatTest
{
    private static readonly byte[] Picture = [0xFF, 0xD8, .. Enumerable.Range(0, 200_000).Select(number => (byte)(number * 31))];

    [Theory]
    [InlineData(MediaKind.Image, "image")]
    [InlineData(MediaKind.Voice, "voice")]
    [InlineData(MediaKind.Thumb, "thumb")]
    public async Task File_comes_back_byte_for_byte_though_it_is_declared_as_text(MediaKind kind, string type)
    {
        var uploaded = await App.Media.UploadAsync(kind, @"C:\图片\封面 1.jpg", new MemoryStream(Picture));
        using var download = await App.Media.DownloadAsync(uploaded.MediaId);
        using var copy = new MemoryStream();
        await download.File!.Content.CopyToAsync(copy);

        Assert.Equal((new UploadedMedia(kind, "media+1", Clock.GetUtcNow()), type), (uploaded, Fake.Media["media+1"].Type));
        Assert.Equal(("___1.jpg", null), (download.File.FileName, download.VideoUrl));
        Assert.Equal(Picture, copy.ToArray());
    }

    [Fact]
    public async Task Video_comes_back_as_an_address()
    {
        var uploaded = await App.Media.UploadAsync(MediaKind.Video, "a.mp4", new MemoryStream([0, 0, 0, 24]));
        using var download = await App.Media.DownloadAsync(uploaded.MediaId);

        Assert.Equal((null, new Uri(Fake.Address, "videos/a.mp4")), (download.File, download.VideoUrl));
    }

    [Fact]
    public async Task Error_in_place_of_a_file_is_thrown() => Assert.Equal("40007", (await FailsAsync(App.Media.DownloadAsync("gone"))).Code);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Upload_and_download_are_replayed_whole_when_the_token_is_refused(bool canSeek)
    {
        await App.Tokens.GetAsync();
        Fake.RevokeTokens();
        var uploaded = await App.Media.UploadAsync(MediaKind.Image, "a.jpg", canSeek ? new MemoryStream(Picture) : new OneWayStream(Picture));
        Fake.RevokeTokens();
        using var download = await App.Media.DownloadAsync(uploaded.MediaId);

        Assert.Equal(Picture, Fake.Media[uploaded.MediaId].Bytes);
        Assert.Equal((0xFF, 3), (download.File!.Content.ReadByte(), Fake.TokenCalls));
    }

    [Fact]
    public async Task Size_limit_is_left_to_the_server()
    {
        var tooLarge = new MemoryStream(new byte[FakeWeChat.LargestMedia + 1]);

        Assert.Equal("40006", (await FailsAsync(App.Media.UploadAsync(MediaKind.Thumb, "a.jpg", tooLarge))).Code);
    }
}
