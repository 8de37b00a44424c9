namespace Mortise.WeChat.Tests;

public class QrCodeTests : WeChatTest
{
    private const string Url = "http://127.0.0.1/q/02abc";

    [Fact]
    public async Task Scene_and_lifetime_choose_the_action()
    {
        var month = TimeSpan.FromSeconds(2_592_000);

        Assert.Equal(new("QR_SCENE/4294967295", Url, month), await App.QrCodes.CreateTemporaryAsync(uint.MaxValue, month));
        Assert.Equal(new("QR_STR_SCENE/书展🎉", Url, month), await App.QrCodes.CreateTemporaryAsync("书展🎉", month));
        Assert.Equal(new("QR_LIMIT_SCENE/7", Url, null), await App.QrCodes.CreatePermanentAsync(7));
        Assert.Equal(new("QR_LIMIT_STR_SCENE/7", Url, null), await App.QrCodes.CreatePermanentAsync("7"));
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(2_592_001)]
    public async Task Lifetime_out_of_range_is_refused_without_a_call(double seconds)
    {
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() => App.QrCodes.CreateTemporaryAsync(1, TimeSpan.FromSeconds(seconds)));
        Assert.Empty(Fake.Requests);
    }
}
