using Mortise.Tests.Docs;
using Mortise.Tests.Rules;

namespace Mortise.Tests.Building;

public sealed class BuilderTests
{
    public interface IClockAware
    {
        int Calls { get; }

        void SetClock(IClock clock);
    }

    [Fact]
    public void Delegate_stored_as_a_value_is_never_called()
    {
        Func<Scope, string> explode = _ => throw new InvalidOperationException();
        Func<int> count = () => throw new InvalidOperationException();
        using var app = new ContainerBuilder().Value("explode", explode).Value(count).Singleton(_ => 1).Build();

        Assert.Same(explode, app.Get<Func<Scope, string>>("explode"));
        Assert.Same(count, app.Get<Func<int>>());
    }

    [Fact]
    public void Definition_names_the_service_id_that_is_null()
    {
        var id = ServiceId.Of<string>();

        Assert.Throws<ArgumentNullException>("service", () => new ValueDefinition(null, "text"));
        Assert.Throws<ArgumentNullException>("target", () => new AliasDefinition(id, null));
        Assert.Throws<ArgumentNullException>("owner", () => new MethodDefinition(id, ServiceLifetime.Transient, null, new("Trim")));
    }

    [Fact]
    public void Nullable_value_type_is_the_same_service_and_only_a_stored_null_is_given_back()
    {
        using var app = new ContainerBuilder().Value<int?>("db/port", 5432).Value<string>("none", null).Transient<Uri>(_ => null).Singleton<IClock, FakeClock>().Build();

        Assert.Equal((5432, 5432, 5432), (app.Get<int>("db/port"), app.Get<int?>("db/port"), app.Create<Report>().Port));
        Assert.Null(app.Get<string>("none"));
        Assert.StartsWith("The factory of Uri returned null.", Assert.Throws<ResolutionException>(() => app.Get<Uri>()).Message);
    }

    [Fact]
    public void Everything_can_be_defined_by_name()
    {
        using var app = new ContainerBuilder()
            .Singleton<IClock, FakeClock>("shared")
            .Scoped<FakeClock>("scoped")
            .Transient<IClock>("new", _ => new FakeClock())
            .Alias<IClock, FakeClock>("alias", "scoped")
            .Value("greeting", "hello")
            .Extend<string>("greeting", (_, previous) => previous + "!")
            .Build();
        using var scope = app.CreateScope();

        Assert.Same(app.Get<IClock>("shared"), scope.Get<IClock>("shared"));
        Assert.Same(scope.Get<FakeClock>("scoped"), scope.Get<IClock>("alias"));
        Assert.NotSame(scope.Get<IClock>("new"), scope.Get<IClock>("new"));
        Assert.Equal("hello!", app.Get<string>("greeting"));
        Assert.False(app.Has<IClock>());
    }

    [Fact]
    public void Definitions_are_objects_that_can_be_listed_and_inspected()
    {
        var builder = new ContainerBuilder()
            .Add(new ValueDefinition(ServiceId.Of<string>("host"), "db.example.com"))
            .Add(new AliasDefinition(ServiceId.Of<object>("server"), ServiceId.Of<string>("host")))
            .Add(new FactoryDefinition(ServiceId.Of<IClock>(), ServiceLifetime.Singleton, c => new FakeClock()))
            .Add(new InstanceDefinition(ServiceId.Of<Server>(), ServiceLifetime.Singleton, typeof(Server), ServiceId.Of<string>("host"), 5432)
            {
                Properties = new Dictionary<string, object> { ["Timeout"] = 30 },
                Calls = [new MethodCall("SetClock")],
            })
            .Add(new MethodDefinition(ServiceId.Of<Uri>(), ServiceLifetime.Transient, ServiceId.Of<Server>(), new MethodCall("Address", "shop")));

        Assert.Equal(
            [
                "string \"host\": a value in the builder",
                "object \"server\": an alias of string \"host\" in the builder",
                "IClock: a delegate in the builder",
                "Server: Server in the builder",
                "Uri: Server.Address in the builder",
            ],
            builder.Definitions.Select(definition => definition.ToString()));
        Assert.Equal([new(typeof(string), "host"), new(typeof(IClock))], builder.Definitions[3].Dependencies);

        using var app = builder.Build();
        Assert.Equal("db.example.com", app.Get<object>("server"));
        Assert.Equal((30, app.Get<IClock>()), (app.Get<Server>().Timeout, app.Get<Server>().Clock));
        Assert.Equal("tcp://db.example.com:5432/shop", app.Get<Uri>().ToString());
    }

    [Fact]
    public void Definition_does_not_change_with_the_collections_that_it_was_made_from()
    {
        object[] arguments = ["host", 1];
        var properties = new Dictionary<string, object> { ["Timeout"] = 30 };
        var definition = new InstanceDefinition(ServiceId.Of<Server>(), ServiceLifetime.Singleton, typeof(Server), arguments) { Properties = properties };

        (arguments[1], properties["Timeout"]) = (2, 60);

        Assert.Equal((1, 30), (definition.Arguments[1], definition.Properties["Timeout"]));
    }

    [Fact]
    public void Definition_that_cannot_work_is_refused_when_it_is_made()
    {
        Assert.Contains("can't be the value of int", Assert.Throws<ArgumentException>(() => new ValueDefinition(ServiceId.Of<int>(), "hunter2")).Message);
        Assert.DoesNotContain("hunter2", Assert.Throws<ArgumentException>(() => new ValueDefinition(ServiceId.Of<int>(), "hunter2")).Message);
        Assert.Contains("is not of that type", Assert.Throws<ArgumentException>(() => new ContainerBuilder().Singleton(typeof(IHandler<>).MakeGenericType(typeof(int)), typeof(Tax))).Message);
        Assert.Contains("is abstract or an interface", Assert.Throws<ArgumentException>(() => new ContainerBuilder().Singleton<IClock>()).Message);
        Assert.Contains("There is no public method Server.Adress", Assert.Throws<ResolutionException>(() =>
            new MethodDefinition(ServiceId.Of<Uri>(), ServiceLifetime.Transient, ServiceId.Of<Server>(), new("Adress"))).Message);
    }

    [Fact]
    public void Auto_wiring_is_opt_in_and_leaves_platform_classes_and_GetService_alone()
    {
        using Container plain = new ContainerBuilder().Transient<Order>().Build(), wiring = new ContainerBuilder().AutoWire().Build();

        Assert.Contains("Order needs Pricing, which no module provides (Order -> Pricing)", Assert.Throws<ResolutionException>(() => plain.Get<Order>()).Message);
        Assert.NotNull(wiring.Get<Order>().Pricing.Tax);
        Assert.Null(wiring.GetService(typeof(Order)));
        Assert.False(wiring.Has<List<int>>());
    }

    [Fact]
    public void Rule_is_applied_once_to_whatever_implements_its_interface()
    {
        using var app = new ContainerBuilder()
            .Singleton<IClock, FakeClock>()
            .OnCreated<IClockAware>((c, service) => service.SetClock(c.Get<IClock>()))
            .Singleton(_ => new Server("host", 1))
            .Transient<object>(c => c.Get<Server>())
            .Value("handed", new Server("host", 2))
            .Build();

        app.Get<object>();

        Assert.Equal((1, app.Get<IClock>()), (app.Get<Server>().Calls, app.Get<Server>().Clock));
        Assert.Equal(1, app.Create<Server>("host", 3).Calls);
        Assert.Equal(0, app.Get<Server>("handed").Calls);
    }

    [Fact]
    public void Builder_is_frozen_by_Build_and_says_so()
    {
        var builder = new ContainerBuilder();
        builder.Build().Dispose();

        Action[] touches = [() => builder.Value(1), () => builder.Load(new BaseModule()), () => builder.AutoWire(), () => builder.OnCreated<object>((_, _) => { }), () => builder.Build()];

        Assert.All(touches, touch => Assert.Contains("frozen", Assert.Throws<InvalidOperationException>(touch).Message));
    }

    [Fact]
    public void Unknown_service_gives_the_path_and_the_nearest_names()
    {
        using var app = new ContainerBuilder().Value("db/port", 3306).Value("mail/port", 25).Value("db/host", "h").Singleton(c => new Report(c.Get<int>("db/prot"), null)).Build();

        var error = Assert.Throws<ResolutionException>(() => app.Get<Report>());

        Assert.StartsWith("Report needs int \"db/prot\", which no module provides (Report -> int \"db/prot\"). Did you mean int \"db/port\" or ", error.Message);
        Assert.Equal([ServiceId.Of<Report>(), ServiceId.Of<int>("db/prot")], error.Path);
    }

    [Fact]
    public void Name_from_a_user_cannot_break_a_log_line() =>
        Assert.DoesNotContain('\n', Assert.Throws<ResolutionException>(() => new ContainerBuilder().Build().Get<int>("a\nb")).Message);

    [Fact]
    public void Extension_with_nothing_to_extend_is_an_error_unless_it_stands_alone()
    {
        using var app = new ContainerBuilder()
            .Extend<string>((_, previous) => previous)
            .Add(new ExtensionDefinition(ServiceId.Of<string>("alone"), (_, previous) => $"[{previous}]", standsAlone: true))
            .Build();

        Assert.StartsWith("the builder extends string, which no module provides.", Assert.Throws<ResolutionException>(() => app.Get<string>()).Message, StringComparison.OrdinalIgnoreCase);
        Assert.Equal("[]", app.Get<string>("alone"));
    }

    [Fact]
    public void Open_generic_decorator_wraps_the_forms_that_fit_its_constraints()
    {
        using var app = new ContainerBuilder()
            .Extend(typeof(IHandler<>), typeof(Timed<>))
            .Singleton(typeof(IHandler<>), typeof(AnyHandler<>))
            .Singleton<IClock, FakeClock>()
            .Build();

        Assert.Equal("any at 1970", app.Get<IHandler<string>>().Name);
        Assert.Equal("any", app.Get<IHandler<int>>().Name);
    }

    [Fact]
    public async Task Async_delegates_run_in_dependency_order_whatever_their_order_of_definition()
    {
        await using var app = new ContainerBuilder()
            .Singleton((c, _) => Task.FromResult(new Pool(c.Get<Connection>())))
            .Singleton(async (_, stop) =>
            {
                await Task.Delay(1, stop);
                return new Connection("open");
            })
            .Build();

        await app.StartAsync();

        Assert.Same(app.Get<Connection>(), app.Get<Pool>().Connection);
    }

    [Fact]
    public async Task Start_reports_every_wiring_fault_at_once_and_each_only_once()
    {
        await using var app = new ContainerBuilder()
            .Transient<Report>().Transient<Report>("again").Value("db/port", 1)
            .Scoped<Tax>().Singleton<Pricing>()
            .Singleton<Kernel.FaultTests.Head>().Singleton<Kernel.FaultTests.Tail>()
            .Build();

        var error = await Assert.ThrowsAsync<StartException>(() => app.StartAsync());

        Assert.Collection(
            error.Problems,
            problem => Assert.StartsWith("Report needs IClock", problem),
            problem => Assert.StartsWith("Pricing is a singleton, and would keep the scoped Tax", problem),
            problem => Assert.StartsWith("Head depends on itself", problem));
    }

    public sealed class Server(string host, int port) : IClockAware
    {
        public int Timeout { get; set; }

        public IClock Clock { get; private set; }

        public int Calls { get; private set; }

        public void SetClock(IClock clock) => (Clock, Calls) = (clock, Calls + 1);

        public Uri Address(string path) => new($"tcp://{host}:{port}/{path}");
    }

    public sealed class Timed<T>(IClock clock, IHandler<T> inner) : IHandler<T>
        where T : class
    {
        public string Name => $"{inner.Name} at {clock.Now.Year}";
    }
}
