using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.OpenApi;

namespace Bookshop.Accounts;

/// <param name="requestsPerMinute">How often one address may call the actions that hash a password or send a message.</param>
[Module]
[Scoped<UserRepository>]
[Scoped<Registrar>]
[Scoped<Logins>]
[Scoped<LoginThrottle>]
[Scoped<ApiTokens>]
[Singleton<Passwords>]
public partial class AccountsModule(int requestsPerMinute = 60) : IProvider<IServiceCollection>
{
    public const string RateLimit = "per-address";

    [Singleton]
    public IPasswordHasher<User> Hasher() => new PasswordHasher<User>();

    public void Provide(IServiceCollection consumer)
    {
        consumer.AddAuthorization().AddAuthentication().AddScheme<AuthenticationSchemeOptions, TokenAuthentication>(TokenAuthentication.Name, null);
        consumer.ConfigureAll<OpenApiOptions>(options => options.AddOperationTransformer(new TokenDescription()));
        consumer.AddRateLimiter(limiter =>
        {
            limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limiter.AddPolicy(RateLimit, context => RateLimitPartition.GetFixedWindowLimiter(
                context.ClientAddress, _ => new() { PermitLimit = requestsPerMinute, Window = TimeSpan.FromMinutes(1) }));
        });
    }
}
