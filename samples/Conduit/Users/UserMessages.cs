using System.ComponentModel.DataAnnotations;

namespace Conduit.Users;

[Input]
public record RegisterRequest(NewUser User);

public record NewUser(
    [Required, Username, MaxLength(50)] string Username,
    [Required, EmailAddress, MaxLength(254)] string Email,
    [Required, MaxLength(200)] string Password);

[Input]
public record LoginRequest(Credentials User);

public record Credentials([Required] string Email, [Required] string Password);

[Input]
public record UpdateUserRequest(UserChanges User);

/// <summary>What is left out stays. So does a blank password, which is how the front ends' settings forms send "no change".</summary>
public record UserChanges(
    [Required, Username, MaxLength(50)] Optional<string> Username,
    [Required, EmailAddress, MaxLength(254)] Optional<string> Email,
    [MaxLength(200)] string? Password,
    [MaxLength(2000)] Optional<string?> Bio,
    [MaxLength(2000)] Optional<string?> Image);

public record UserResponse(SignedInUser User);

public record SignedInUser(string Email, string Token, string Username, string Bio, string Image);

/// <summary>A name must be usable as one segment of a URL.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class UsernameAttribute() : ValidationAttribute(@"The {0} field can't hold / \ ? # or %, nor start or end with a space.")
{
    public override bool IsValid(object? value) =>
        value is not string name || (name == name.Trim() && name is not ("." or "..") && !name.Any(letter => char.IsControl(letter) || @"/\?#%".Contains(letter)));
}
