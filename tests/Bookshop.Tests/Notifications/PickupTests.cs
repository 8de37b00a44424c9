using MimeKit;

namespace Bookshop.Tests.Notifications;

[Collection(nameof(OnRunningShop)), Trait("Runs", "Process")]
public class PickupTests(RunningShop shop)
{
    private string Folder => Path.Join(shop.Sample.Folder, "App_Data", "pickup");

    [Fact]
    public async Task A_login_and_a_failed_one_are_both_mailed()
    {
        var user = await shop.JoinAsync();
        await user.LogIn("wrong");

        Assert.Equal(["Failed login", "New login"], MailTo(user).Select(mail => mail.Subject).Order());
    }

    [Fact]
    public async Task A_notice_goes_on_the_channels_that_the_user_chose()
    {
        var user = await shop.JoinAsync();
        (await user.Get("/api/me/channels")).IsJson("""{"email":true,"phone":null}""");

        await Choose(new { email = true, phone = "+12025550143" });
        (await Notify("Both")).IsJson("""[{"channel":"email","sent":true},{"channel":"sms","sent":true}]""");
        await Choose(new { email = false, phone = "+12025550143" });
        (await Notify("Text")).IsJson("""[{"channel":"sms","sent":true}]""");
        await Choose(new { email = false });
        (await Notify("Neither")).IsJson("[]");

        Assert.Equal(["Both", "New login"], MailTo(user).Select(mail => mail.Subject).Order());
        Assert.Equal(
            ["+12025550143|Both: Grüße", "+12025550143|Text: Grüße"],
            Directory.GetFiles(Folder, "*.sms").Select(path => string.Join('|', File.ReadAllLines(path))).Order());

        async Task Choose(object channels) => (await user.Put("/api/me/channels", channels)).Is(204);
        Task<Reply> Notify(string subject) => user.Post("/api/notify", new { subject, text = "Grüße" });
    }

    [Theory]
    [InlineData("Hello\r\nBcc: b@example.com")]
    [InlineData("Hello\n")]
    public async Task A_subject_cannot_add_a_header(string subject) => (await shop.Clerk.Post("/api/notify", new { subject, text = "Hello" })).Blames("subject");

    [Fact]
    public async Task A_phone_number_needs_its_country_code() => (await shop.Clerk.Put("/api/me/channels", new { email = true, phone = "555" })).Blames("phone");

    private IEnumerable<MimeMessage> MailTo(Customer user) =>
        Directory.GetFiles(Folder, "*.eml").Select(path => MimeMessage.Load(path)).Where(mail => mail.To.ToString() == user.Email);
}
