using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Globalization;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Conduit.Users;

/// <summary>The key is kept in the database, so that every node signs with the same one and no file holds it.</summary>
[Entity, Table("signing_keys")]
public partial record SigningKey([property: Key] string Purpose, byte[] Secret);

/// <summary>Issues JSON Web Tokens, and tells ASP.NET Core's authentication how to check them.</summary>
public class Tokens(TimeProvider time)
{
    public const string Scheme = "Token";

    private const string Issuer = "conduit";
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    private readonly JsonWebTokenHandler _handler = new();
    private SymmetricSecurityKey? _key;

    public async Task LoadKeyAsync(Repository<SigningKey> keys)
    {
        try
        {
            _key = new((await keys.FindAsync(Issuer) ?? await keys.InsertAsync(new(Issuer, RandomNumberGenerator.GetBytes(32)))).Secret);
        }
        catch (DuplicateKeyException)
        {
            // Another node made it first.
            await LoadKeyAsync(keys);
        }
    }

    public string Issue(User user) => _handler.CreateToken(new SecurityTokenDescriptor
    {
        Issuer = Issuer,
        Audience = Issuer,
        Subject = new([new Claim(JwtRegisteredClaimNames.Sub, user.Id.ToString(CultureInfo.InvariantCulture))]),
        Expires = (time.GetUtcNow() + Lifetime).UtcDateTime,
        SigningCredentials = new(_key, SecurityAlgorithms.HmacSha256),
    });

    public void Configure(JwtBearerOptions options)
    {
        options.Challenge = Scheme;
        options.TokenValidationParameters = new()
        {
            ValidIssuer = Issuer,
            ValidAudience = Issuer,
            IssuerSigningKey = _key,
            ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
        };
        options.Events = new()
        {
            OnMessageReceived = received =>
            {
                var header = received.Request.Headers.Authorization.ToString();
                received.Token = header.StartsWith(Scheme + " ", StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..].Trim() : null;
                return Task.CompletedTask;
            },
        };
    }
}
