using static Mortise.Tests.Kernel.Threads;

namespace Mortise.Tests.Kernel;

/// <summary>Faults that users hit in other containers. Each runs under a time limit, since a hang is the failure.</summary>
public sealed class FaultTests
{
    public static TheoryData<ServiceLifetime> Lifetimes => [ServiceLifetime.Singleton, ServiceLifetime.Scoped, ServiceLifetime.Transient];

    [Theory]
    [MemberData(nameof(Lifetimes))]
    public async Task Cycle_through_delegates_throws_with_the_path(ServiceLifetime lifetime)
    {
        using var scope = Ring(lifetime, (c, next) => c.Get<string>(next)).CreateScope();

        var error = await Assert.ThrowsAsync<ResolutionException>(() => OnThread(() => scope.Get<string>("a")));

        Assert.StartsWith("string \"a\" depends on itself (string \"a\" -> string \"b\" -> string \"a\").", error.Message);
    }

    [Theory]
    [MemberData(nameof(Lifetimes))]
    public async Task Cycle_that_passes_to_another_thread_throws_with_the_path(ServiceLifetime lifetime)
    {
        using var scope = Ring(lifetime, (c, next) => OnThread(() => c.Get<string>(next)).GetAwaiter().GetResult()).CreateScope();

        var error = await Assert.ThrowsAsync<ResolutionException>(() => OnThread(() => scope.Get<string>("a")));

        Assert.Equal(["a", "b", "a"], error.Path.Select(step => step.Name));
    }

    [Theory]
    [InlineData(ServiceLifetime.Singleton)]
    [InlineData(ServiceLifetime.Scoped)]
    public async Task Two_threads_that_enter_a_cycle_from_both_ends_both_throw(ServiceLifetime lifetime)
    {
        var entered = 0;
        using var scope = Ring(lifetime, (c, next) =>
        {
            Interlocked.Increment(ref entered);
            SpinWait.SpinUntil(() => Volatile.Read(ref entered) >= 2);
            return c.Get<string>(next);
        }).CreateScope();

        Task<string> one = OnThread(() => scope.Get<string>("a")), two = OnThread(() => scope.Get<string>("b"));

        Assert.Equal(["a", "b", "a"], (await Assert.ThrowsAsync<ResolutionException>(() => one)).Path.Select(step => step.Name));
        Assert.Equal(["b", "a", "b"], (await Assert.ThrowsAsync<ResolutionException>(() => two)).Path.Select(step => step.Name));
    }

    [Fact]
    public async Task Cycle_that_only_appears_after_a_success_does_not_overflow_the_stack()
    {
        var loops = false;
        using var app = new ContainerBuilder().Transient(c => loops ? c.Get<string>() : "first").Build();
        Assert.Equal("first", app.Get<string>());
        loops = true;

        var error = await Assert.ThrowsAsync<ResolutionException>(() => OnThread(() => app.Get<string>()));

        Assert.Contains("string keeps asking for itself", error.Message);
    }

    [Fact]
    public void Cycle_through_a_constructor_and_a_Microsoft_factory_names_every_step()
    {
        using var app = new ServiceCollection().AddTransient<Head>().AddTransient(provider => new Tail(provider.GetRequiredService<Head>())).BuildMortiseProvider();

        Assert.Contains("(Head -> Tail -> Head)", Assert.ThrowsAny<InvalidOperationException>(app.GetRequiredService<Head>).Message);
    }

    [Fact]
    public void Cycle_of_constructors_or_aliases_throws_with_the_path()
    {
        using var app = new ContainerBuilder().Transient<Head>().Transient<Tail>().Alias<string, string>("a", "b").Alias<string, string>("b", "a").Build();

        Assert.Contains("(Head -> Tail -> Head)", Assert.Throws<ResolutionException>(() => app.Get<Head>()).Message);
        Assert.Equal(["a", "b", "a"], Assert.Throws<ResolutionException>(() => app.Get<string>("a")).Path.Select(step => step.Name));
    }

    [Fact]
    public async Task Cycle_between_async_factories_throws()
    {
        await using var app = new ContainerBuilder()
            .Singleton("a", (c, _) => Task.FromResult(c.Get<string>("b")))
            .Singleton("b", (c, _) => Task.FromResult(c.Get<string>("a")))
            .Build();

        var error = await Assert.ThrowsAsync<ResolutionException>(() => Task.Run(() => app.StartAsync()).WaitAsync(Hang));

        Assert.Equal(["a", "b", "a"], error.Path.Select(step => step.Name));
    }

    [Fact]
    public void Generic_that_needs_ever_deeper_forms_of_itself_is_refused()
    {
        using var app = new ContainerBuilder().Transient(typeof(Deeper<>), typeof(Deeper<>)).Build();
        Assert.Contains("nest too deeply", Assert.Throws<ResolutionException>(() => app.Get<Deeper<int>>()).Message);
    }

    [Theory]
    [InlineData(300, true)]
    [InlineData(50_000, false)]
    public async Task Long_chain_resolves_or_is_refused_but_never_overflows(int length, bool resolves)
    {
        var builder = new ContainerBuilder().Value(0, new Link(null));
        for (var i = 1; i <= length; i++)
        {
            builder.Add(new InstanceDefinition(ServiceId.Of<Link>(i), ServiceLifetime.Transient, typeof(Link), ServiceId.Of<Link>(i - 1)));
        }

        using var app = builder.Build();
        var error = await Record.ExceptionAsync(() => OnThread(() => app.Get<Link>(length)));

        Assert.Equal(resolves ? null : typeof(ResolutionException), error?.GetType());
    }

    [Fact]
    public void Transient_may_ask_for_itself_a_few_times_and_stop()
    {
        var depth = 0;
        using var app = new ContainerBuilder().Transient(c => new Link(++depth < 5 ? c.Get<Link>() : null)).Build();
        Assert.Null(app.Get<Link>().Next.Next.Next.Next.Next);
    }

    [Fact]
    public async Task Singleton_factory_may_wait_for_another_thread_to_resolve_a_different_singleton()
    {
        using var app = new ContainerBuilder().Singleton("a", c => OnThread(() => c.Get<string>("b")).Result + "!").Singleton("b", _ => "b").Build();
        Assert.Equal("b!", await OnThread(() => app.Get<string>("a")));
    }

    [Fact]
    public async Task Work_that_a_factory_starts_and_leaves_may_ask_for_the_same_singleton()
    {
        Task<object> background = null;
        using var asking = new ManualResetEventSlim();
        using var app = new ContainerBuilder().Singleton(c =>
        {
            background = OnThread(() =>
            {
                asking.Set();
                return c.Get<object>();
            });
            asking.Wait();
            return new object();
        }).Build();

        Assert.Same(app.Get<object>(), await background);
    }

    [Theory]
    [MemberData(nameof(Lifetimes))]
    public void Factory_that_threw_is_tried_again_and_its_own_exception_comes_through(ServiceLifetime lifetime)
    {
        var calls = 0;
        using var app = new ContainerBuilder().Add(new FactoryDefinition(ServiceId.Of<string>(), lifetime, _ => ++calls == 1 ? throw new IOException() : "up")).Build();
        using var scope = app.CreateScope();
        var lazy = scope.Get<Lazy<string>>();

        Assert.Throws<IOException>(() => lazy.Value);
        Assert.Equal("up", lazy.Value);
    }

    [Fact]
    public async Task Async_factory_that_threw_is_tried_again_by_the_next_start()
    {
        var calls = 0;
        await using var app = new ContainerBuilder().Singleton((_, _) => ++calls == 1 ? throw new IOException() : Task.FromResult("up")).Build();

        await Assert.ThrowsAsync<IOException>(() => app.StartAsync());
        await app.StartAsync();
        Assert.Equal("up", app.Get<string>());
    }

    [Fact]
    public void Singleton_whose_delegate_takes_a_scoped_service_is_refused()
    {
        using var app = new ContainerBuilder().Scoped(_ => 1).Transient(c => (long)c.Get<int>()).Singleton(c => $"{c.Get<long>()}").Build();
        using var scope = app.CreateScope();

        Assert.StartsWith(
            "string is a singleton, and would keep the scoped int past its scope (string -> long -> int).",
            Assert.Throws<ResolutionException>(() => scope.Get<string>()).Message);
    }

    [Fact]
    public void Value_that_a_factory_passes_on_is_still_left_alone()
    {
        var journal = new Journal();
        var app = new ContainerBuilder().Value(new Part(journal, "handed")).Scoped<IPart>(c => c.Get<Part>()).Singleton<IDisposable>(c => c.Get<Part>()).Build();
        using (var scope = app.CreateScope())
        {
            scope.Get<IPart>();
            scope.Get<IDisposable>();
        }

        app.Dispose();
        Assert.Equal(["+handed"], journal.Lines);
    }

    [Fact]
    public void Instance_that_is_finished_after_its_scope_ended_is_disposed_at_once()
    {
        var journal = new Journal();
        using var app = new ContainerBuilder().Scoped(c =>
        {
            c.Dispose();
            return new Part(journal, "late");
        }).Build();

        Assert.Throws<ObjectDisposedException>(() => app.CreateScope().Get<Part>());
        Assert.Equal(["+late", "-late"], journal.Lines);
    }

    [Fact]
    public void Scope_keeps_hundreds_of_scoped_services_apart()
    {
        var builder = new ContainerBuilder();
        var names = Enumerable.Range(0, 500).ToList();
        names.ForEach(name => builder.Scoped(name, _ => new object()));
        using var scope = builder.Build().CreateScope();

        var first = names.ConvertAll(name => scope.Get<object>(name));

        Assert.Equal(500, first.Distinct().Count());
        Assert.Equal(first, names.ConvertAll(name => scope.Get<object>(name)));
    }

    private static Container Ring(ServiceLifetime lifetime, Func<Scope, string, string> ask) => new ContainerBuilder()
        .Add(new FactoryDefinition(ServiceId.Of<string>("a"), lifetime, c => ask(c, "b")))
        .Add(new FactoryDefinition(ServiceId.Of<string>("b"), lifetime, c => ask(c, "a")))
        .Build();

    public sealed record Head(Tail Tail);

    public sealed record Tail(Head Head);

    public sealed record Deeper<T>(Deeper<List<T>> Next);

    public sealed class Link(Link next)
    {
        public Link Next => next;
    }
}
