using System.Net.Mail;
using System.Text;

namespace Bookshop.Notifications;

/// <summary>An <see cref="SmtpClient"/> sends one message at a time, so each message gets its own.</summary>
public class EmailSender(MailAddress from, Func<SmtpClient> createClient) : IEmailSender
{
    public async Task SendAsync(string address, string subject, string text, CancellationToken cancellationToken)
    {
        using var message = new MailMessage(from, new(address)) { SubjectEncoding = Encoding.UTF8, Subject = subject, Body = text };
        using var client = createClient();
        await client.SendMailAsync(message, cancellationToken);
    }
}
