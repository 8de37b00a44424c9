using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Bookshop.Tests.Notifications;

[Trait("Runs", "Process")]
public class SmtpTests
{
    [Fact]
    public async Task Mail_goes_to_the_configured_server_and_logins_outlive_it()
    {
        var (port, office) = (Loopback.FreePort(), new PostOffice());
        var options = new SmtpServerOptionsBuilder().ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, port)).AuthenticationRequired().AllowUnsecureAuthentication()).Build();
        var parts = new SmtpServer.ComponentModel.ServiceProvider();
        parts.Add((IMessageStore)office);
        parts.Add((IUserAuthenticator)office);
        var server = new SmtpServer.SmtpServer(options, parts);
        using var stop = new CancellationTokenSource();
        var running = server.StartAsync(stop.Token);
        await using var shop = await SampleProcess.StartAsync("Bookshop", new()
        {
            ["Notifications:SmtpHost"] = Loopback.Host,
            ["Notifications:SmtpPort"] = $"{port}",
            ["Notifications:SmtpTls"] = "false",
            ["Notifications:SmtpUser"] = "shop",
            ["Notifications:SmtpPassword"] = office.Password,
            ["Notifications:From"] = "Shop <orders@example.com>",
        });
        var user = await Customer.JoinAsync(shop.Client);
        var notice = new { subject = "Bücher 📚", text = "One\r\n.\r\nDrei Grüße" };

        (await user.Post("/api/notify", notice)).IsJson("""[{"channel":"email","sent":true}]""");

        Assert.Equal(["New login", notice.subject], office.Mail.Select(mail => mail.Subject));
        var last = office.Mail.Last();
        Assert.Equal(("orders@example.com", user.Email), (last.From.Mailboxes.Single().Address, last.To.ToString()));
        Assert.Equal(notice.text.ReplaceLineEndings(), last.TextBody.ReplaceLineEndings().TrimEnd());
        Assert.False(Directory.Exists(Path.Join(shop.Folder, "App_Data", "pickup")));

        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);

        (await user.LogIn()).Is(200);
        (await user.Post("/api/notify", notice)).IsProblem(502, "NOT_SENT");
        await user.Put("/api/me/channels", new { email = true, phone = "+12025550143" });
        (await user.Post("/api/notify", notice)).IsJson("""[{"channel":"email","sent":false},{"channel":"sms","sent":true}]""");
        Assert.DoesNotContain(office.Password, shop.Process.Output);
    }

    private sealed class PostOffice : IMessageStore, IUserAuthenticator
    {
        public string Password { get; } = Customer.Unique("secret");

        public ConcurrentQueue<MimeMessage> Mail { get; } = [];

        public Task<bool> AuthenticateAsync(ISessionContext context, string user, string password, CancellationToken cancellationToken) =>
            Task.FromResult(user == "shop" && password == Password);

        public async Task<SmtpResponse> SaveAsync(
            ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
        {
            Mail.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
            return SmtpResponse.Ok;
        }
    }
}
