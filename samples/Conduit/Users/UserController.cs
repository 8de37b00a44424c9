using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;

namespace Conduit.Users;

[Route("/user")]
public class UserController(Tokens tokens, IPasswordHasher<User> passwords) : Controller<UserRepository>
{
    [Post("/users")]
    public async Task<Payload> Register(RegisterRequest request)
    {
        var user = new User { Username = request.User.Username, Email = request.User.Email };
        user.PasswordHash = passwords.HashPassword(user, request.User.Password);
        return Json(201, SignIn(await Repository.SaveUniqueAsync(user)));
    }

    [Post("/users/login")]
    public async Task<UserResponse> Login(LoginRequest request) =>
        await Repository.FindByEmailAsync(request.User.Email) is { } user
        && passwords.VerifyHashedPassword(user, user.PasswordHash, request.User.Password) != PasswordVerificationResult.Failed
            ? SignIn(user)
            : throw new UnauthorizedException("email or password is invalid");

    [Authorize]
    public async Task<UserResponse> Get() => SignIn(await CurrentAsync());

    [Authorize]
    public async Task<UserResponse> Put(UpdateUserRequest request)
    {
        if (request.User is { Username.IsSet: false, Email.IsSet: false, Password: null, Bio.IsSet: false, Image.IsSet: false })
        {
            throw new InvalidInputException("user", "Give at least one field to change.");
        }

        var (user, changes) = (await CurrentAsync(), request.User);
        user.Username = changes.Username.Or(user.Username);
        user.Email = changes.Email.Or(user.Email);
        user.Bio = changes.Bio.Or(user.Bio) ?? "";
        user.Image = changes.Image.Or(user.Image) ?? "";
        user.PasswordHash = string.IsNullOrWhiteSpace(changes.Password) ? user.PasswordHash : passwords.HashPassword(user, changes.Password);
        return SignIn(await Repository.SaveUniqueAsync(user));
    }

    private async Task<User> CurrentAsync() => await Repository.FindAsync(User.Id) ?? throw new UnauthorizedException();

    private UserResponse SignIn(User user) => new(new(user.Email, tokens.Issue(user), user.Username, user.Bio, user.Image));
}
