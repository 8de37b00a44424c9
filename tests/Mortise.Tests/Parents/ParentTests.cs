using Mortise.Tests.Docs;

namespace Mortise.Tests.Parents;

public sealed record Greeter([Named("greeting")] string Greeting, IPart Part);

[Module]
[Import<IPart>]
[Transient<Greeter>]
public partial class GreeterModule
{
    [Singleton, Named("greeting")]
    public string Greeting() => "child";
}

[Container(typeof(GreeterModule))]
public partial class ChildContainer;

public sealed class ParentTests
{
    private readonly Journal _journal = new();

    [Fact]
    public void Dependencies_come_from_the_topmost_container_that_has_them()
    {
        using var top = new ContainerBuilder().Value("greeting", "top").Build();
        using var middle = new ContainerBuilder().Value("greeting", "middle").Singleton<IPart>(_ => new Part(_journal, "part")).Build(top);
        using var compiled = new ChildContainer(middle);
        using var built = new ContainerBuilder().Value("greeting", "own").Transient(c => new Greeter(c.Get<string>("greeting"), c.Get<IPart>())).Build(middle);

        Assert.Equal(new("top", middle.Get<IPart>()), compiled.Get<Greeter>());
        Assert.Equal(compiled.Get<Greeter>(), built.Get<Greeter>());
        Assert.Equal(("child", "own"), (compiled.Get<string>("greeting"), built.Get<string>("greeting")));
        Assert.Same(middle.Get<IPart>(), built.GetService(typeof(IPart)));
        Assert.Equal(["own", "middle", "top"], built.Get<string[]>("greeting"));
        Assert.Equal(["own", "middle", "top"], built.Get<Lazy<string>[]>("greeting").Select(lazy => lazy.Value));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Child_scope_opens_a_scope_of_its_parent_and_leaves_the_disposal_to_it(bool parentIsMortise)
    {
        var services = new ServiceCollection().AddScoped<IPart>(_ => new Part(_journal, "scoped")).AddKeyedSingleton("root", (_, _) => new Part(_journal, "root"));
        IServiceProvider parent = parentIsMortise ? services.BuildMortiseProvider() : services.BuildServiceProvider();
        using (var child = new ContainerBuilder().Load<ChildContainer>().Transient<IDisposable>(c => c.Get<Part>("root")).Build(parent))
        {
            using var scope = child.CreateScope();
            Assert.Same(scope.Get<Greeter>().Part, scope.Get<IPart>());
            scope.Get<IDisposable>();
            child.Get<IDisposable>();
        }

        Assert.Equal(["+scoped", "+root", "-scoped"], _journal.Lines);
    }

    [Fact]
    public async Task Import_that_nothing_supplies_is_reported_at_start()
    {
        await using ChildContainer orphan = new(), child = new(new ServiceCollection().AddSingleton<IPart>(new Part(_journal, "part")).BuildServiceProvider());

        var error = await Assert.ThrowsAsync<StartException>(() => orphan.StartAsync());

        Assert.Equal(["GreeterModule imports IPart, which neither the host nor a parent supplies. Register it there."], error.Problems);
        await child.StartAsync();
    }

    [Fact]
    public void Child_extends_what_its_parent_supplies_and_keeps_its_lifetime()
    {
        using var parent = new ContainerBuilder().Singleton<IPart>(_ => new Part(_journal, "part")).Build();
        using var child = new ContainerBuilder().Extend<IPart>((_, previous) => Part.Around(_journal, "child", previous)).Build(parent);

        Assert.Same(child.Get<IPart>(), child.Get<IPart>());
        Assert.Equal(("child(part)", "part"), (child.Get<IPart>().Name, parent.Get<IPart>().Name));
        Assert.Equal("child(part)", Assert.Single(child.Get<IPart[]>()).Name);
    }

    [Fact]
    public void Members_of_a_composite_take_their_dependencies_from_each_other()
    {
        using var microsoft = new ServiceCollection().AddKeyedSingleton("greeting", "hello").AddSingleton<IClock, FakeClock>().BuildServiceProvider();

        var composite = new CompositeProvider(microsoft);
        using var greeters = new ChildContainer(parent: composite);
        using var parts = new ContainerBuilder().Scoped<IPart>(c => new Part(_journal, c.Get<string>("greeting"))).Build(composite);
        composite.Add(greeters).Add(parts);

        using (var scope = greeters.CreateScope())
        {
            Assert.Equal(new("hello", scope.Get<IPart>()), scope.Get<Greeter>());
            Assert.Equal(["child", "hello"], scope.Get<string[]>("greeting"));
        }

        Assert.Equal(["+hello", "-hello"], _journal.Lines);
        Assert.Same(microsoft.GetService<IClock>(), composite.GetService<IClock>());
        Assert.Equal(["child", "hello"], composite.GetKeyedServices<string>("greeting"));
        Assert.Null(composite.GetService<IMailer>());
        Assert.Contains("in use", Assert.Throws<InvalidOperationException>(() => composite.Add(microsoft)).Message);
    }

    [Fact]
    public void Request_that_comes_back_through_a_composite_sees_the_same_scope()
    {
        var composite = new CompositeProvider();
        using var one = new ContainerBuilder().Scoped<IClock, FakeClock>().Value("db/port", 1).Build(composite);
        using var two = new ContainerBuilder().Transient<Report>().Build(composite);
        composite.Add(one).Add(two);
        using var scope = one.CreateScope();

        Assert.Same(scope.Get<IClock>(), scope.Get<Report>().Clock);
    }

    [Fact]
    public void Cycle_across_containers_throws()
    {
        var composite = new CompositeProvider();
        using var one = new ContainerBuilder().Transient<Kernel.FaultTests.Head>().Build(composite);
        using var two = new ContainerBuilder().Transient<Kernel.FaultTests.Tail>().Build(composite);
        composite.Add(one).Add(two);

        Assert.Contains("(Head -> Tail -> Head)", Assert.Throws<ResolutionException>(() => one.Get<Kernel.FaultTests.Head>()).Message);
    }

    [Fact]
    public void Parent_may_be_any_IServiceProvider()
    {
        using var parent = new System.ComponentModel.Design.ServiceContainer();
        parent.AddService(typeof(IPart), new Part(_journal, "plain"));
        using var child = new ChildContainer(parent);

        Assert.Equal(("child", "plain"), child.CreateScope().Get<Greeter>() is var greeter ? (greeter.Greeting, greeter.Part.Name) : default);
    }
}
