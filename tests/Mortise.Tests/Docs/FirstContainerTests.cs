namespace Mortise.Tests.Docs;

[Module]
[Transient<Checkout>]
public partial class ShopModule;

[Container(typeof(MailModule), typeof(ShopModule))]
public partial class AppContainer;

public sealed record Checkout(Basket Basket, IStore<int> Orders, Lazy<IMailer> Mailer);

public sealed class FakeClock : IClock
{
    public DateTimeOffset Now => DateTimeOffset.UnixEpoch;
}

public sealed record Report([Named("db/port")] int Port, IClock Clock);

public sealed class LoggingMailer(IMailer inner) : IMailer
{
    public int Pings => inner.Pings;

    public Task PingAsync(CancellationToken stop) => inner.PingAsync(stop);

    public override string ToString() => $"logging {inner}";
}

public sealed class FirstContainerTests
{
    [Fact]
    public async Task Compiled_container_runs_a_module_of_another_assembly_with_internal_classes()
    {
        await using var app = new AppContainer(new MailModule("smtp.example.com"));
        await app.StartAsync();
        await using var scope = app.CreateScope();
        var basket = scope.Get<Basket>();

        var checkout = scope.Get<Checkout>();
        Assert.Same(basket, scope.Get<IReadBasket>());
        Assert.Same(basket, checkout.Basket);
        Assert.Same(app.Get<IClock>(), checkout.Orders.Clock);
        Assert.Equal("retrying shop@example.com through smtp.example.com by SystemClock", checkout.Mailer.Value.ToString());
        Assert.Equal(1, checkout.Mailer.Value.Pings);
    }

    [Fact]
    public async Task Same_module_loads_at_run_time_beside_definitions_written_by_hand()
    {
        await using var container = new ContainerBuilder()
            .Load(new MailModule("smtp.example.com"))
            .Value("db/port", 3306)
            .Singleton<IClock>(c => new FakeClock())
            .Transient<Report>()
            .Extend<IMailer>((c, previous) => new LoggingMailer(previous))
            .Build();

        Assert.Equal(3306, container.Get<Report>().Port);
        Assert.Equal("logging retrying shop@example.com through smtp.example.com by FakeClock", container.Get<IMailer>().ToString());
        Assert.IsType<FakeClock>(container.Get<IStore<Report>>().Clock);
    }

    [Fact]
    public void Explanation_names_who_defined_overrode_and_extended_a_service()
    {
        using var container = new ContainerBuilder().Load(new MailModule("secret.example.com")).Value("mail/from", "secret@example.com").Build();

        Assert.Equal(
            """
            IMailer (singleton)
              defined by MailModule (Mailer)
              extended by MailModule (Retry)
              depends on string "mail/from", IClock
            """,
            container.Explain<IMailer>().ToString());
        Assert.Equal(
            """
            string "mail/from" (singleton)
              defined by the builder (a value)
              overrides MailModule (From)
            """,
            container.Explain<string>("mail/from").ToString());
    }
}
