namespace Bookshop.Accounts;

public class Registrar(UserRepository users, Passwords passwords)
{
    public async Task<User> RegisterAsync(NewUser input)
    {
        var user = new User { Username = User.Normalize(input.Username), Email = input.Email, AllowedAddresses = AllowList.Join(input.AllowedAddresses) };
        passwords.Set(user, input.Password);
        try
        {
            return await users.SaveAsync(user);
        }
        catch (DuplicateKeyException duplicate)
        {
            throw new ConflictException("This username is taken.", "USERNAME_TAKEN", duplicate);
        }
    }
}
