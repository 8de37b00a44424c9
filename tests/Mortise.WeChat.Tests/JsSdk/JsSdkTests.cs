using System.Text.Json;

namespace Mortise.WeChat.Tests;

/// <summary>The addresses here are only text to sign. Nothing is sent to them.</summary>
public class JsSdkTests : WeChatTest
{
    private const string GetTicket = "/cgi-bin/ticket/getticket";

    [Theory]
    [InlineData("http://mp.weixin.qq.com?params=value")]
    [InlineData("http://mp.weixin.qq.com?params=value#/route#2")]
    public async Task Signature_matches_the_published_example(string url)
    {
        var signature = await App.JsSdk.SignAsync(url, "Wm3WZYTPz0wzccnW");

        Assert.Equal(
            """{"appId":"wx5f3a","timestamp":1414587457,"nonceStr":"Wm3WZYTPz0wzccnW","signature":"0f9de62fce790f9a083d5c99e95740ceb90c27ed"}""",
            JsonSerializer.Serialize(signature));
    }

    // The expected value is from sha1sum.
    [Fact]
    public async Task Address_is_neither_encoded_nor_decoded() =>
        Assert.Equal("beb494e53113052b737979eb0e4d2e93746d7cc9", (await App.JsSdk.SignAsync("http://127.0.0.1/书?a=%2F&b=c d", "n")).Signature);

    [Fact]
    public async Task Ticket_is_cached_shared_and_refreshed_and_each_nonce_is_new()
    {
        var store = ApiParts.Of<ITokenStore>(new MemoryTokenStore());
        OfficialAccount[] apps = [Account(Options(), store), Account(Options(), store)];

        var signatures = await Task.WhenAll(Enumerable.Range(0, 50).Select(number => apps[number % 2].JsSdk.SignAsync("http://127.0.0.1/")));
        Assert.Equal((50, 1), (signatures.DistinctBy(signature => signature.Nonce).Count(), Fake.To(GetTicket).Count));

        Clock.Advance(7140);
        await apps[0].JsSdk.SignAsync("http://127.0.0.1/");
        Assert.Equal(2, Fake.To(GetTicket).Count);
    }

    [Fact]
    public async Task Ticket_call_is_replayed_when_its_token_is_refused()
    {
        await App.Tokens.GetAsync();
        Fake.RevokeTokens();

        await App.JsSdk.SignAsync("http://127.0.0.1/");

        Assert.Equal((2, 2), (Fake.TokenCalls, Fake.To(GetTicket).Count));
    }
}
