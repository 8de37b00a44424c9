namespace Bookshop.Notifications;

/// <summary>Leaves each text message in a file, under its phone number. The shop has no SMS provider.</summary>
public class SmsPickupFolder(string folder) : ISmsSender
{
    public Task SendAsync(string phone, string text, CancellationToken cancellationToken) =>
        File.WriteAllLinesAsync(Path.Join(Directory.CreateDirectory(folder).FullName, $"{Guid.NewGuid()}.sms"), [phone, text], cancellationToken);
}
