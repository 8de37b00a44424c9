using Microsoft.Extensions.Logging;

namespace Sites.Tests.Developer;

public interface IMailer;

public sealed record SmtpMailer(string Password) : IMailer;

public sealed record PickupMailer(Outbox Outbox) : IMailer;

public sealed record RetryingMailer(IMailer Inner, TimeProvider Clock) : IMailer;

public sealed record Outbox(ILogger<Outbox> Log, Lazy<IMailer> Mailer);

public sealed record Newsletter(IMailer Mailer, Outbox Outbox, Uri? Footer = null);

[Module]
[Scoped<Newsletter>]
[Singleton<Outbox>]
public partial class MailModule(string password)
{
    [Singleton, Named("mail/<password>")]
    public string Password() => throw new InvalidOperationException("The page must build no service.");

    [Singleton]
    public IMailer Smtp() => new SmtpMailer(password);
}

[Module]
[Needs<MailModule>]
[Singleton<IMailer, PickupMailer>]
public partial class PickupModule;

[Module]
public partial class RetryModule
{
    [Extend]
    public IMailer Retry(IMailer previous, TimeProvider clock) => new RetryingMailer(previous, clock);
}

[Container(typeof(ScriptModule), typeof(Sessions.AccountModule), typeof(Guestbook.GuestbookModule), typeof(PickupModule), typeof(RetryModule))]
public partial class MailContainer;
