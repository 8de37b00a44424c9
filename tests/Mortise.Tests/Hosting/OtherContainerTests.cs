using Autofac.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Mortise.Tests.Docs;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Hosting;

internal interface IRich<T> : IEquatable<T>
{
    event Action Changed;

    T this[int index] { get; set; }

    bool TryFind<TKey>(in TKey key, out List<T> found)
        where TKey : struct, IComparable<TKey>;
}

internal sealed class Rich<T>(Journal journal) : Part(journal, "rich"), IRich<T>
    where T : class
{
    private T _value;

    public event Action Changed;

    public T this[int index]
    {
        get => _value;
        set
        {
            _value = value;
            Changed?.Invoke();
        }
    }

    public bool Equals(T other) => _value == other;

    public bool TryFind<TKey>(in TKey key, out List<T> found)
        where TKey : struct, IComparable<TKey>
    {
        found = [_value];
        return key.CompareTo(default) > 0;
    }
}

[Module]
[Scoped(typeof(IRich<>), typeof(Rich<>))]
internal sealed partial class RichModule
{
    [Extend]
    public IRich<T> Note<T>(IRich<T> previous, Journal journal)
    {
        journal.Note($"extended {typeof(T).Name}");
        return previous;
    }
}

public sealed class MicrosoftContainerTests : OtherContainerTests
{
    protected override IServiceProvider Build(IServiceCollection services) => services.BuildServiceProvider(new ServiceProviderOptions { ValidateScopes = true });

    protected override void Use(HostApplicationBuilder builder) => builder.ConfigureContainer(new DefaultServiceProviderFactory(new() { ValidateOnBuild = true, ValidateScopes = true }));
}

public sealed class AutofacTests : OtherContainerTests
{
    protected override IServiceProvider Build(IServiceCollection services) => new AutofacServiceProviderFactory() is var factory ? factory.CreateServiceProvider(factory.CreateBuilder(services)) : null;

    protected override void Use(HostApplicationBuilder builder) => builder.ConfigureContainer(new AutofacServiceProviderFactory());
}

/// <summary>The same modules, run by a container that isn't Mortise.</summary>
public abstract class OtherContainerTests
{
    private readonly Journal _journal = new();

    [Fact]
    public async Task Module_of_another_assembly_runs_with_its_extension()
    {
        var services = new ServiceCollection();
        services.AddModules(new MailModule("smtp.example.com"));
        services.AddSingleton<IClock, FakeClock>();
        var provider = Build(services);
        await provider.StartModulesAsync();
        using var scope = provider.CreateScope();

        Assert.Equal("retrying shop@example.com through smtp.example.com by FakeClock", provider.GetRequiredService<IMailer>().ToString());
        Assert.Equal(1, provider.GetRequiredService<IMailer>().Pings);
        Assert.Same(scope.ServiceProvider.GetService<Basket>(), scope.ServiceProvider.GetService<IReadBasket>());
        Assert.IsType<FakeClock>(provider.GetRequiredService<IStore<int>>().Clock);
        Assert.IsType<MailModule>(Assert.Single(provider.GetRequiredService<ModuleList>()));
    }

    [Fact]
    public void Extensions_wrap_each_element_with_its_lifetime_and_all_layers_are_disposed_once()
    {
        var provider = Build(new ServiceCollection().AddScoped<IPart>(_ => new Part(_journal, "host")).AddModules(RuleTests.Modules(_journal)));
        using (var scope = provider.CreateScope())
        {
            var parts = scope.ServiceProvider.GetServices<IPart>().ToList();
            Assert.Equal(["late(early(host))", "late(early(shared))", "late(early(each))"], parts.Select(part => part.Name));
            Assert.Equal([true, true, false], parts.Zip(scope.ServiceProvider.GetServices<IPart>(), ReferenceEquals));
            scope.ServiceProvider.GetRequiredService<Cart>();
        }

        Assert.DoesNotContain("-shared", _journal.Lines);
        ((IDisposable)provider).Dispose();
        Assert.Equal(_journal.Lines.Where(line => line[0] == '+').Select(line => line[1..]).Order(), _journal.Lines.Where(line => line[0] == '-').Select(line => line[1..]).Order());
        Assert.Equal(["-late(early(shared))", "-early(shared)", "-shared"], _journal.Lines[^3..]);
    }

    [Fact]
    public async Task Wrappers_names_concrete_classes_and_async_factories_work()
    {
        var provider = Build(new ServiceCollection().AddModules(RuleTests.Modules(_journal)));
        await provider.StartModulesAsync();
        Assert.Equal(["connection", "pool", "run early 2", "run base open False", "+cart", "run late cart", "-cart"], _journal.Lines);
        await using var scope = provider.CreateAsyncScope();

        var wrapped = scope.ServiceProvider.GetRequiredService<Wrapped>();

        Assert.Same(scope.ServiceProvider.GetService<Cart>(), wrapped.Lazy.Value);
        Assert.Equal(new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 }, wrapped.Numbers);
        Assert.Equal((2, 2), (wrapped.All.Count(), wrapped.Array.Length));
        Assert.NotNull(scope.ServiceProvider.GetRequiredService<Order>().Pricing.Tax);
        Assert.Equal(new(1, 2, "north", "keyed"), provider.GetRequiredKeyedService<Keyed>("keyed"));
        Assert.Equal("alone()", provider.GetRequiredKeyedService<IPart>("alone").Name);
    }

    [Fact]
    public void Open_generic_extension_applies_to_every_form_that_fits()
    {
        var provider = Build(new ServiceCollection().AddModules(RuleTests.Modules(_journal)));

        Assert.Equal("marked any", Assert.Single(provider.GetServices<IHandler<int>>()).Name);
        Assert.Equal(["any", "class"], provider.GetServices<IHandler<string>>().Select(handler => handler.Name));
    }

    [Fact]
    public async Task Open_generic_that_the_container_cannot_express_stops_the_start()
    {
        var provider = Build(new ServiceCollection().AddModules(new PatternModule()));

        var error = await Assert.ThrowsAsync<StartException>(() => provider.StartModulesAsync());

        Assert.StartsWith("ListHandler<T> provides only some forms of IHandler<T>", Assert.Single(error.Problems));
    }

    [Fact]
    public void Every_kind_of_member_of_an_extended_open_generic_reaches_the_service()
    {
        var provider = Build(new ServiceCollection().AddModules(new JournalModule(_journal), new RichModule()));
        using (var scope = provider.CreateScope())
        {
            var rich = scope.ServiceProvider.GetRequiredService<IRich<string>>();
            rich.Changed += () => _journal.Note("changed");
            rich[0] = "value";

            Assert.True(rich.TryFind(1, out var found) && rich.Equals("value"));
            Assert.Equal(["value", "value"], found.Append(rich[0]));
            Assert.Same(rich, scope.ServiceProvider.GetRequiredService<IRich<string>>());
        }

        Assert.Equal(["+rich", "extended String", "changed", "-rich"], _journal.Lines);
    }

    [Fact]
    public void Later_call_extends_and_is_extended_by_an_earlier_one()
    {
        var provider = Build(new ServiceCollection().AddModules(new JournalModule(_journal), new EarlyModule()).AddModules(new LateModule(), new EarlyModule()));
        Assert.Equal("late(early(each))", provider.GetRequiredService<IPart>().Name);
    }

    [Fact]
    public async Task Host_starts_the_modules_and_hands_them_its_collection()
    {
        var builder = HostTests.Builder();
        builder.Services.AddModules(new JournalModule(_journal), new WorkerModule(9));
        Use(builder);
        using (var host = builder.Build())
        {
            await host.StartAsync();
            await host.StopAsync();
        }

        Assert.Equal(["+resource", "run resource", "worker open True 9", "stopped", "-resource"], _journal.Lines);
    }

    protected abstract IServiceProvider Build(IServiceCollection services);

    protected abstract void Use(HostApplicationBuilder builder);
}
