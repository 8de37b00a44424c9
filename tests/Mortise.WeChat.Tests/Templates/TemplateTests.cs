namespace Mortise.WeChat.Tests;

public class TemplateTests : WeChatTest
{
    private const string Send = "/cgi-bin/message/template/send";
    private static readonly TemplateMessage Shipped = new("oAlpha", "shipped", new Dictionary<string, string> { ["bookName"] = "《三体》📦 \"<1>\"" });

    [Fact]
    public async Task Message_goes_as_raw_utf8_with_its_field_names_kept_and_gives_a_64_bit_id()
    {
        Assert.Equal(3_000_000_000_000_000_001, await App.Templates.SendAsync(Shipped with { Url = "http://127.0.0.1/?a&b" }));

        Assert.Equal(
            """{"touser":"oAlpha","template_id":"shipped","data":{"bookName":{"value":"《三体》📦 \"<1>\""}},"url":"http://127.0.0.1/?a&b"}""",
            Fake.Requests[^1].Text);
    }

    [Fact]
    public async Task Message_id_may_be_a_string()
    {
        Fake.Next(Send, Answers.Text("""{"errcode":0,"msgid":"9007199254740993"}"""));

        Assert.Equal(9007199254740993, await App.Templates.SendAsync(Shipped));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData("order-7", 2)]
    public async Task Message_whose_reply_is_lost_is_retried_only_with_a_client_id_and_arrives_once(string? clientId, int attempts)
    {
        Fake.Next(Send, Answers.LostOnTheWayBack);

        var fault = await Record.ExceptionAsync(() => App.Templates.SendAsync(Shipped with { ClientMessageId = clientId }));

        Assert.Equal((clientId is null, attempts, 1), (fault is ApiException, Fake.To(Send).Count, Fake.Delivered.Count));
    }

    [Fact]
    public async Task Client_id_can_be_used_again_after_ten_minutes()
    {
        var message = Shipped with { ClientMessageId = "order-7" };
        var first = await App.Templates.SendAsync(message);

        Clock.Advance(599);
        Assert.Equal(first, await App.Templates.SendAsync(message));
        Clock.Advance(1);
        Assert.NotEqual(first, await App.Templates.SendAsync(message));
    }
}
