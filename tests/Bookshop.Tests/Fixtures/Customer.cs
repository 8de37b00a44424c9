using System.Net.Http.Json;
using System.Text;

namespace Bookshop.Tests.Fixtures;

/// <summary>A user of the API. A body is an object to serialize, or a string of JSON.</summary>
public sealed record Customer(HttpClient Client)
{
    public const string Password = "correct horse battery";

    public string Name { get; } = Unique("user");

    public string Email => $"{Name}@example.com";

    public string Token { get; init; }

    public static string Unique(string stem) => $"{stem}-{Guid.NewGuid().ToString("N")[..12]}";

    /// <summary>Registers a new user and gets their token.</summary>
    public static async Task<Customer> JoinAsync(HttpClient client)
    {
        var customer = new Customer(client);
        (await customer.Register()).Is(201);
        return customer with { Token = (string)(await customer.LogIn()).Is(200).Json["token"] };
    }

    public Task<Reply> Register(params string[] allowedAddresses) =>
        Post("/api/users", new { username = Name, email = Email, password = Password, allowedAddresses });

    public Task<Reply> LogIn(string password = Password) => Post("/api/token", new { username = Name, password });

    public async Task<long> AddBook(decimal price = 10, string name = null) =>
        (long)(await Post("/api/books", new { name = name ?? Unique("Book"), price })).Is(201).Json["id"];

    public Task<Reply> Buy(long bookId, int quantity = 1) => Post("/api/payment", new { items = new[] { new { bookId, quantity } } });

    public Task<Reply> Get(string path) => Send("GET", path);

    public Task<Reply> Post(string path, object body) => Send("POST", path, body);

    public Task<Reply> Put(string path, object body) => Send("PUT", path, body);

    public async Task<Reply> Send(string method, string path, object body = null)
    {
        using var request = new HttpRequestMessage(new(method), path);
        request.Headers.Authorization = Token is null ? null : new("Bearer", Token);
        request.Content = body switch
        {
            null => null,
            string json => new StringContent(json, Encoding.UTF8, "application/json"),
            _ => JsonContent.Create(body),
        };
        return await Reply.ReadAsync(await Client.SendAsync(request));
    }
}
