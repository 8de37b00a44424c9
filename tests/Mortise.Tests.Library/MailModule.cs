namespace Mortise.Tests.Library;

[Module]
[Singleton<IClock, SystemClock>]
[Scoped<Basket>]
[Singleton(typeof(IStore<>), typeof(Store<>))]
[Alias<IReadBasket, Basket>]
public partial class MailModule(string host)
{
    [Singleton, Named("mail/from")]
    public string From() => "shop@example.com";

    [Singleton]
    public IMailer Mailer([Named("mail/from")] string from, IClock clock) => new SmtpMailer(host, from, clock);

    [Extend]
    public IMailer Retry(IMailer previous) => new RetryingMailer(previous);

    [Run]
    public Task Check(IMailer mailer, CancellationToken stop) => mailer.PingAsync(stop);
}
