using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortise.Tests.Docs;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Hosting;

public sealed class Worker(Connection connection, Journal journal, ILogger<Worker> logger, TimeProvider time, IHttpClientFactory clients) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        journal.Note($"worker {connection.Text} {logger is not null && time is not null} {clients.CreateClient("shop").Timeout.TotalSeconds}");
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        journal.Note("stopped");
        return Task.CompletedTask;
    }
}

[Module]
[Singleton<IHostedService, Worker>]
public partial class WorkerModule(int timeout = 5) : IProvider<IServiceCollection>
{
    public void Provide(IServiceCollection consumer) => consumer.AddHttpClient("shop", client => client.Timeout = TimeSpan.FromSeconds(timeout));

    [Singleton]
    public Task<Connection> Connect() => Task.FromResult(new Connection("open"));

    [Singleton]
    public Part Resource(Journal journal) => new(journal, "resource");

    [Run]
    public void Prepare(Part resource, Journal journal) => journal.Note($"run {resource.Name}");
}

[Container(typeof(JournalModule), typeof(WorkerModule))]
public partial class WorkerContainer;

public sealed class HostTests
{
    public static HostApplicationBuilder Builder(params (string Key, string Value)[] settings)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { EnvironmentName = Environments.Development });
        Array.ForEach(settings, setting => builder.Configuration[setting.Key] = setting.Value);
        return builder;
    }

    [Fact]
    public async Task Host_runs_the_modules_before_it_builds_hosted_services_and_disposes_them_at_the_end()
    {
        var journal = new Journal();
        var builder = Builder(("Worker:Timeout", "7"));
        builder.UseMortise<WorkerContainer>(new JournalModule(journal));
        using (var host = builder.Build())
        {
            Assert.IsType<WorkerContainer>(host.Services);
            await host.StartAsync();
            await host.StopAsync();
        }

        Assert.Equal(["+resource", "run resource", "worker open True 7", "stopped", "-resource"], journal.Lines);
    }

    [Theory]
    [InlineData("earlier Add", "SystemClock")]
    [InlineData("later TryAdd", "SystemClock")]
    [InlineData("later Add", "FakeClock")]
    [InlineData("later Replace", "FakeClock")]
    [InlineData("later RemoveAll", "FakeClock")]
    public void Modules_stand_in_the_collection_where_UseMortise_was_called(string registration, string winner)
    {
        var builder = Builder(("Mail:Host", "smtp.example.com"));
        var fake = ServiceDescriptor.Singleton<IClock, FakeClock>();
        if (registration == "earlier Add")
        {
            builder.Services.Add(fake);
        }

        builder.UseMortise<AppContainer>();
        Action<IServiceCollection> later = registration switch
        {
            "later TryAdd" => services => services.TryAdd(fake),
            "later Add" => services => services.Add(fake),
            "later Replace" => services => services.Replace(fake),
            "later RemoveAll" => services => services.RemoveAll<IClock>().Add(fake),
            _ => null,
        };
        later?.Invoke(builder.Services);
        using var host = builder.Build();

        Assert.Equal($"retrying shop@example.com through smtp.example.com by {winner}", host.Services.GetRequiredService<IMailer>().ToString());
        Assert.Equal(winner, host.Services.GetRequiredService<IStore<string>>().Clock.GetType().Name);
    }

    [Fact]
    public void Extension_wraps_a_later_registration_too()
    {
        var builder = Builder(("Mail:Host", "smtp.example.com"));
        builder.UseMortise<AppContainer>();
        builder.Services.AddSingleton<IMailer>(new LoggingMailer(null));
        using var host = builder.Build();

        Assert.Equal("retrying logging ", host.Services.GetRequiredService<IMailer>().ToString());
        Assert.Contains("defined by the service collection (a value)\n  overrides MailModule (Mailer)", ((Container)host.Services).Explain<IMailer>().ToString());
    }

    [Fact]
    public void Plug_in_reads_its_settings_from_the_host()
    {
        var builder = Builder(("Mail:Host", "smtp.example.com"), ("Bravo:Greeting", "configured"));
        builder.UseMortise<AppContainer>(Plugins.Find("plugins/**/*.dll"));
        using var host = builder.Build();

        Assert.Equal("configured!", host.Services.GetRequiredKeyedService<string>("plugin"));
    }

    [Fact]
    public void Scope_validation_is_an_option_of_the_drop_in_provider()
    {
        var services = new ServiceCollection().AddScoped<Tax>().AddSingleton<Pricing>();
        using Container lax = services.BuildMortiseProvider(), strict = services.BuildMortiseProvider(new() { ValidateScopes = true });

        Assert.Same(lax.GetService<Tax>(), lax.GetService<Pricing>().Tax);
        Assert.Contains("outside any scope", Assert.Throws<InvalidOperationException>(strict.GetService<Tax>).Message);
        Assert.Contains("(Pricing -> Tax)", Assert.Throws<InvalidOperationException>(strict.CreateScope().GetService<Pricing>).Message);
    }

    [Fact]
    public void Build_validation_reports_every_registration_that_cannot_be_built()
    {
        var services = new ServiceCollection().AddScoped<Tax>().AddSingleton<Pricing>().AddTransient<Report>();

        var error = Assert.Throws<AggregateException>(() => services.BuildMortiseProvider(new() { ValidateOnBuild = true, ValidateScopes = true }));

        Assert.Collection(
            error.InnerExceptions,
            inner => Assert.StartsWith("Pricing is a singleton", inner.Message),
            inner => Assert.StartsWith("Report needs int \"db/port\"", inner.Message));
    }
}
