using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Identity;

namespace Conduit.Users;

[Module]
[Singleton<Tokens>]
[Scoped<UserRepository>]
public partial class UsersModule : IProvider<IServiceCollection>
{
    [Singleton]
    public IPasswordHasher<User> Passwords() => new PasswordHasher<User>();

    [Run]
    public Task LoadSigningKey(Tokens tokens, Repository<SigningKey> keys) => tokens.LoadKeyAsync(keys);

    public void Provide(IServiceCollection consumer)
    {
        consumer.AddAuthorization().AddAuthentication(Tokens.Scheme).AddJwtBearer(Tokens.Scheme);
        consumer.AddOptions<JwtBearerOptions>(Tokens.Scheme).Configure<Tokens>((options, tokens) => tokens.Configure(options));
    }
}
