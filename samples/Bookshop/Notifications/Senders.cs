namespace Bookshop.Notifications;

public interface IEmailSender
{
    Task SendAsync(string address, string subject, string text, CancellationToken cancellationToken);
}

public interface ISmsSender
{
    Task SendAsync(string phone, string text, CancellationToken cancellationToken);
}
