using Bookshop.Activity;
using Bookshop.Catalog;
using Bookshop.Checkout;
using Bookshop.Files;
using Bookshop.Gold;
using Bookshop.PriceLimit;
using Microsoft.Extensions.Time.Testing;
using Mortise;
using Mortise.Web;

namespace Bookshop.Tests.Docs;

public class FakeTests
{
    [Fact]
    public async Task A_fake_reaches_a_compiled_consumer()
    {
        var gateway = new FakeGateway();
        await using var shop = new ShopFactory(services => services.AddSingleton<IPaymentGateway>(gateway));
        var customer = await Customer.JoinAsync(shop.CreateClient());

        await customer.Buy(bookId: 1, quantity: 2);

        Assert.Equal([33.10m], gateway.Charges);
    }

    [Fact]
    public async Task A_fake_reaches_a_controller_inside_the_modules_extensions()
    {
        await using var shop = new ShopFactory(services => services.AddSingleton<IReadableFiles, EchoedNames>());
        var visitor = new Customer(shop.CreateClient());

        Assert.Equal("anything.txt", (await visitor.Get("/files/anything.txt")).Is(200).Text);
        Assert.StartsWith("<svg", (await visitor.Get("/files/walden.svg")).Text);
    }

    [Fact]
    public async Task A_token_lasts_an_hour()
    {
        var time = new FakeTimeProvider(DateTimeOffset.UtcNow);
        await using var shop = new ShopFactory(services => services.AddSingleton<TimeProvider>(time));
        var customer = await Customer.JoinAsync(shop.CreateClient());

        time.Advance(TimeSpan.FromMinutes(59));
        (await customer.Get("/api/me")).Is(200);
        time.Advance(TimeSpan.FromMinutes(1));
        (await customer.Get("/api/me")).Is(401);
    }

    [Fact]
    public async Task A_module_runs_with_no_host()
    {
        await using var container = new ContainerBuilder().Load(new GoldModule()).Build();

        Assert.Equal(10m, container.Get<IDiscount>("gold").For(50m));
    }

    [Fact]
    public async Task An_action_is_a_plain_method()
    {
        var controller = new FileController(new EchoedNames());

        Assert.NotNull(await controller.Get("cover.png"));
        Assert.Null(await controller.Get("missing"));
    }

    [Fact]
    public async Task A_validator_is_a_plain_class()
    {
        var errors = new InputErrors();

        await new PriceUnder1000().ValidateAsync(new BookInput("Atlas", 1000), errors, CancellationToken.None);

        Assert.Equal(["The price must be under 1000."], errors["price"]);
    }

    [Fact]
    public async Task A_failing_activity_sink_fails_no_request()
    {
        await using var shop = new ShopFactory(services => services.AddSingleton<IActivitySink, FullDisk>());
        var customer = await Customer.JoinAsync(shop.CreateClient());

        (await customer.Buy(1)).Is(201);
        (await customer.Get("/api/activity")).Is(500);
    }

    private sealed class FakeGateway : IPaymentGateway
    {
        public List<decimal> Charges { get; } = [];

        public Task<string> ChargeAsync(long userId, decimal amount)
        {
            Charges.Add(amount);
            return Task.FromResult($"fake-{Charges.Count}");
        }

        public Task CancelAsync(string reference) => Task.CompletedTask;
    }

    private sealed class EchoedNames : IReadableFiles
    {
        public Task<StoredFile> FindAsync(string name) =>
            Task.FromResult(name == "missing" ? null : new StoredFile(name, "text/plain", System.Text.Encoding.UTF8.GetBytes(name)));
    }

    private sealed class FullDisk : IActivitySink
    {
        public Task WriteAsync(ActivityEntry entry) => throw new IOException();

        public Task<List<ActivityEntry>> ReadAsync(long userId, int count) => throw new IOException();
    }
}
