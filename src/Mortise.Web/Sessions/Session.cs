using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Mortise.Web;

/// <summary>
/// Values that the server keeps for one browser, as JSON. Nothing is loaded until one is read, and nothing is stored until
/// one is set. Changes are saved before the answer is sent. Like the request itself, it is for one thread at a time.
/// </summary>
public sealed class Session
{
    private readonly HttpContext _context;

    private Session(HttpContext context) => _context = context;

    /// <summary>Values that are read once, such as a message for the page after a redirect.</summary>
    public Flash Flash => new(this);

    internal SessionState State => field ??= SessionState.Of(_context);

    /// <summary>The session of a request, for code that isn't an action or a view.</summary>
    public static Session Of(HttpContext context) => new(context ?? throw new ArgumentNullException(nameof(context)));

    /// <summary>Reads a value, or the type's default when there is none.</summary>
    public async ValueTask<T?> GetAsync<T>(string key) => Read<T>(key, await State.GetAsync(SessionValues.Key(SessionValues.Value, key)));

    /// <summary>Sets a value, which starts a session if there is none. Null removes it.</summary>
    public void Set<T>(string key, T value) => State.Set(SessionValues.Key(SessionValues.Value, key), Write(value));

    /// <summary>Removes a value.</summary>
    public void Remove(string key) => State.Set(SessionValues.Key(SessionValues.Value, key), null);

    /// <summary>Moves the values to a new id, and kills the old one. Signing in with cookie authentication does this by itself.</summary>
    public void Renew() => State.Renew();

    /// <summary>Ends the session on the server. Values set later, and this request's flash values, go into a new one.</summary>
    public void End() => State.End();

    internal byte[]? Write<T>(T value) => value is null
        ? null
        : JsonSerializer.SerializeToUtf8Bytes(value, value is string ? SessionJson.Default.String : Responder.Of(_context).JsonFormat.Contract(value, typeof(T)));

    internal T? Read<T>(string key, byte[]? json)
    {
        try
        {
            return json is null ? default
                : (T?)JsonSerializer.Deserialize(json, typeof(T) == typeof(string) ? SessionJson.Default.String : Responder.Of(_context).JsonFormat.Contract<T>());
        }
        catch (JsonException exception)
        {
            throw new InvalidOperationException($"The session's value '{key}' is not a {typeof(T).Name}. Read it as the type that it was set with.", exception);
        }
    }
}
