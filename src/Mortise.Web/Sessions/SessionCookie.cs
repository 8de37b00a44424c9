using System.Buffers.Binary;
using System.Buffers.Text;
using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>What the cookie says: which session, and when its id was issued.</summary>
internal sealed record SessionId(string Value, DateTimeOffset Issued);

/// <summary>The session's cookie. It is signed and encrypted, so an id that the server didn't issue never reaches the store.</summary>
internal sealed class SessionCookie(IDataProtectionProvider protection, SiteSessionOptions options, TimeProvider clock)
{
    private const int IdLength = 32;

    private readonly IDataProtector _protector = protection.CreateProtector("Mortise.Web.Session.v1");

    public SessionId NewId() => new(Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(IdLength)), clock.GetUtcNow());

    /// <summary>How long the store should keep the session from now: the idle time, or less near its absolute end.</summary>
    public TimeSpan LifetimeOf(SessionId id) =>
        TimeSpan.FromMilliseconds(Math.Clamp((EndOf(id) - clock.GetUtcNow()).TotalMilliseconds, 1, Math.Max(1, options.IdleTimeout.TotalMilliseconds)));

    public bool IsIn(HttpRequest request) => request.Cookies.ContainsKey(options.CookieName);

    public SessionId? Read(HttpRequest request)
    {
        if (request.Cookies[options.CookieName] is not { } text || !Base64Url.IsValid(text))
        {
            return null;
        }

        try
        {
            var plain = _protector.Unprotect(Base64Url.DecodeFromChars(text));
            var issued = DateTimeOffset.FromUnixTimeMilliseconds(BinaryPrimitives.ReadInt64BigEndian(plain.AsSpan(IdLength)));
            var id = new SessionId(Base64Url.EncodeToString(plain.AsSpan(0, IdLength)), issued);
            return EndOf(id) > clock.GetUtcNow() ? id : null;
        }
        catch (Exception forged) when (forged is FormatException or CryptographicException { InnerException: null or ArgumentException or OverflowException })
        {
            // Any other inner exception means that the keys couldn't be read, which must not pass for "no session".
            return null;
        }
    }

    /// <summary>The cookie's value. It is made before the store is touched, since it too can fail.</summary>
    public string Protect(SessionId id)
    {
        var plain = new byte[IdLength + sizeof(long)];
        Base64Url.DecodeFromChars(id.Value, plain.AsSpan(0, IdLength));
        BinaryPrimitives.WriteInt64BigEndian(plain.AsSpan(IdLength), id.Issued.ToUnixTimeMilliseconds());
        return Base64Url.EncodeToString(_protector.Protect(plain));
    }

    public void Write(HttpResponse response, string value, bool outlivesBrowser)
    {
        var cookie = Options(response);
        cookie.MaxAge = outlivesBrowser ? options.AbsoluteTimeout : null;
        response.Cookies.Append(options.CookieName, value, cookie);
    }

    public void Delete(HttpResponse response) => response.Cookies.Delete(options.CookieName, Options(response));

    private static CookieOptions Options(HttpResponse response)
    {
        var cookie = Payload.PrivateCookie(response);
        cookie.IsEssential = true;
        return cookie;
    }

    private DateTimeOffset EndOf(SessionId id) => id.Issued + options.AbsoluteTimeout;
}
