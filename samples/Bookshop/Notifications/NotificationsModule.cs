using System.Net;
using System.Net.Mail;
using Bookshop.Accounts;

namespace Bookshop.Notifications;

[Module]
[Needs<AccountsModule>]
[Scoped<ChannelRepository>]
[Scoped<Notifier>]
[Scoped<ILoginListener, LoginAlerts>]
public partial class NotificationsModule(
    string from = "bookshop@example.com",
    string pickupFolder = "App_Data/pickup",
    string? smtpHost = null,
    int smtpPort = 587,
    bool smtpTls = true,
    string? smtpUser = null,
    string? smtpPassword = null)
{
    [Singleton]
    public IEmailSender Email(IHostEnvironment host) => new EmailSender(new(from), () => string.IsNullOrEmpty(smtpHost)
        ? new() { DeliveryMethod = SmtpDeliveryMethod.SpecifiedPickupDirectory, PickupDirectoryLocation = Directory.CreateDirectory(Folder(host)).FullName }
        : new(smtpHost, smtpPort) { EnableSsl = smtpTls, Credentials = smtpUser is null ? null : new NetworkCredential(smtpUser, smtpPassword) });

    [Singleton]
    public ISmsSender Sms(IHostEnvironment host) => new SmsPickupFolder(Folder(host));

    private string Folder(IHostEnvironment host) => Path.GetFullPath(pickupFolder, host.ContentRootPath);
}
