using System.ComponentModel.DataAnnotations;
using System.Net.Mail;

namespace Bookshop.Accounts;

[Input]
public record NewUser(
    [Required, RegularExpression("^[A-Za-z0-9._-]{2,32}$", ErrorMessage = "Use 2 to 32 letters, digits, dots, dashes or underscores.")] string Username,
    [Required, Mailbox] string Email,
    [Required, StringLength(200, MinimumLength = 8, ErrorMessage = "Use 8 to 200 characters.")] string Password,
    [AllowList] string[]? AllowedAddresses = null);

[Input]
public record Credentials([Required, StringLength(200)] string Username, [Required, StringLength(200)] string Password);

[Input]
public record AllowedAddresses([Required, AllowList] string[] Addresses);

public record Account(long Id, string Username, string Email, string[] AllowedAddresses)
{
    public static Account Of(User user) => new(user.Id, user.Username, user.Email, AllowList.Split(user.AllowedAddresses));
}

/// <summary>One bare address that mail can be sent to. <see cref="EmailAddressAttribute"/> only looks for an @.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class MailboxAttribute() : ValidationAttribute("Give an e-mail address, such as name@example.com.")
{
    public override bool IsValid(object? value) =>
        value is not string text || (text.Length <= 254 && !text.Any(char.IsControl) && MailAddress.TryCreate(text, out var parsed) && parsed.Address == text);
}
