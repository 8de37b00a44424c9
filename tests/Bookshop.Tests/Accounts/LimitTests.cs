using System.Net;
using Microsoft.Extensions.Time.Testing;

namespace Bookshop.Tests.Accounts;

public class LimitTests
{
    [Fact]
    public async Task One_address_gets_only_so_many_requests_whatever_names_it_tries()
    {
        await using var shop = new ShopFactory { Settings = { ["Accounts:RequestsPerMinute"] = "2" } };
        var client = shop.CreateClient();

        (await new Customer(client).LogIn()).Is(401);
        (await new Customer(client).Register()).Is(201);
        (await new Customer(client).LogIn()).Is(429);
        (await new Customer(client).Get("/api/books")).Is(200);
    }

    [Fact]
    public async Task Tries_are_given_back_by_a_login_and_by_time()
    {
        var time = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var shop = new ShopFactory(services => services.AddSingleton<TimeProvider>(time));
        var user = await Customer.JoinAsync(shop.CreateClient());

        Assert.All(await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => user.LogIn("guess"))), guess => guess.Is(401));
        (await user.LogIn()).Is(429);
        time.Advance(TimeSpan.FromMinutes(15));
        (await user.LogIn()).Is(200);
    }

    [Fact]
    public async Task A_token_works_only_from_the_addresses_that_its_owner_allows()
    {
        await using var shop = new ShopFactory();
        var home = await Customer.JoinAsync(From("::ffff:192.0.2.7"));

        (await home.Put("/api/me/addresses", new { addresses = new[] { "192.0.2.0/24" } })).Is(200);

        (await home.Get("/api/me")).Is(200);
        (await (home with { Client = From("198.51.100.1") }).Get("/api/me")).Is(401);

        HttpClient From(string address) =>
            new(shop.Server.CreateHandler(context => context.Connection.RemoteIpAddress = IPAddress.Parse(address))) { BaseAddress = shop.Server.BaseAddress };
    }
}
