namespace Mortise.Tests.Rules;

public sealed class CompiledRuleTests : RuleTests
{
    protected override Container Create(Journal journal) => new RulesContainer(new JournalModule(journal));
}

public sealed class BuiltRuleTests : RuleTests
{
    protected override Container Create(Journal journal) => new ContainerBuilder().Load(Modules(journal)).Load(new PatternModule()).Build();
}

public sealed class CollectionRuleTests : RuleTests
{
    protected override Container Create(Journal journal) => new ServiceCollection().AddModules([.. Modules(journal), new PatternModule()]).BuildMortiseProvider(new() { ValidateScopes = true });
}

/// <summary>The rules, which every way of making a container keeps.</summary>
public abstract class RuleTests : IDisposable
{
    private readonly Journal _journal = new();
    private readonly Container _app;

    protected RuleTests() => _app = Create(_journal);

    public static IModule[] Modules(Journal journal) => [new JournalModule(journal), new EarlyModule(), new LateModule(), new BaseModule(), new EarlyModule()];

    public void Dispose()
    {
        GC.SuppressFinalize(this);
        _app.Dispose();
    }

    [Fact]
    public void Nothing_is_built_until_it_is_asked_for()
    {
        Assert.True(_app.Has<IPart>());
        Assert.NotEmpty(_app.Graph.Services);
        _app.CreateScope().Dispose();
        Assert.Empty(_journal.Lines);
    }

    [Fact]
    public void Last_factory_wins_and_every_extension_applies_in_load_order()
    {
        Assert.Equal("late(early(each))", _app.Get<IPart>().Name);
        Assert.DoesNotContain("+shared", _journal.Lines);
    }

    [Fact]
    public void Each_list_element_is_wrapped_and_keeps_its_own_lifetime()
    {
        var first = _app.Get<IEnumerable<IPart>>().ToList();
        var second = _app.Get<IPart[]>();

        Assert.Equal(["late(early(shared))", "late(early(each))"], first.Select(part => part.Name));
        Assert.Same(first[0], second[0]);
        Assert.NotSame(first[1], second[1]);
    }

    [Fact]
    public async Task Overridden_factory_is_neither_run_nor_validated_until_a_list_takes_it()
    {
        await _app.StartAsync();

        Assert.Equal("replacement", _app.Get<IPart>("overridden").Name);
        Assert.Contains("IMissing", Assert.Throws<ResolutionException>(() => _app.Get<IEnumerable<IPart>>("overridden")).Message);
    }

    [Fact]
    public void Extension_with_nullable_previous_stands_alone_as_a_singleton()
    {
        Assert.Equal("alone()", _app.Get<IPart>("alone").Name);
        Assert.Same(_app.Get<IPart>("alone"), Assert.Single(_app.Get<IPart[]>("alone")));
    }

    [Fact]
    public void Modules_load_once_each_after_those_that_they_need() =>
        Assert.Equal([typeof(JournalModule), typeof(EarlyModule), typeof(BaseModule), typeof(LateModule), typeof(PatternModule)], _app.Get<ModuleList>().Select(module => module.GetType()));

    [Fact]
    public async Task Start_awaits_async_factories_in_dependency_order_and_then_runs_each_module_once()
    {
        using var stop = new CancellationTokenSource();
        await _app.StartAsync(stop.Token);
        await _app.StartAsync(stop.Token);

        Assert.Equal(["connection", "pool", "run early 2", "run base open True", "+cart", "run late cart", "-cart"], _journal.Lines);
        Assert.Same(_app.Get<Connection>(), _app.Get<Pool>().Connection);
    }

    [Fact]
    public void Async_singleton_before_start_is_a_clear_error() => Assert.Equal(
        "Pool has an async factory, and was asked for before the container was started. Await StartAsync() first.",
        Assert.Throws<ResolutionException>(() => _app.Get<Pool>()).Message);

    [Fact]
    public void Name_is_a_Microsoft_service_key()
    {
        Assert.Equal(new(1, 2, "north", "keyed"), _app.Get<Keyed>("keyed"));
        Assert.Equal(1, _app.GetRequiredKeyedService<int>("a"));
    }

    [Fact]
    public void Missing_name_never_falls_back_to_the_unnamed_service()
    {
        Assert.False(_app.Has<IPart>("fres"));
        Assert.Null(_app.GetKeyedService<IPart>("fres"));
        Assert.Contains("Did you mean IPart \"fresh\"", Assert.Throws<ResolutionException>(() => _app.Get<IPart>("fres")).Message);
    }

    [Fact]
    public void Scoped_service_is_one_for_each_scope_under_every_alias()
    {
        using Scope one = _app.CreateScope(), two = _app.CreateScope();

        Assert.Same(one.Get<Cart>(), one.Get<IReadCart>());
        Assert.Same(one.Get<Cart>(), one.Get<IPart>("cart"));
        Assert.NotSame(one.Get<Cart>(), two.Get<Cart>());
    }

    [Fact]
    public void Scoped_service_outside_a_scope_is_refused() => Assert.Equal(
        "Cart is scoped, and was asked for outside any scope (WithRequired -> Cart). Call CreateScope() and ask the scope.",
        Assert.Throws<ResolutionException>(() => _app.Get<WithRequired>()).Message);

    [Fact]
    public void What_was_built_is_disposed_once_in_reverse_order_wrapped_services_too()
    {
        var scope = _app.CreateScope();
        scope.Get<Cart>();
        scope.Get<IPart>();
        scope.Dispose();
        scope.Dispose();

        Assert.Equal(["+cart", "+each", "+early(each)", "+late(early(each))", "-late(early(each))", "-early(each)", "-each", "-cart"], _journal.Lines);
        Assert.Throws<ObjectDisposedException>(() => scope.Get<Cart>());
    }

    [Fact]
    public void Instance_reached_through_several_registrations_is_disposed_once_when_its_owner_ends()
    {
        using (var scope = _app.CreateScope())
        {
            scope.Get<IPart>("passed on");
            scope.Get<IReadCart>();
            scope.Get<IPart>("fresh");
            scope.Get<IPart>("cart again");
            scope.Get<IPart>("cart again");
        }

        Assert.Equal(["+root", "+cart", "+fresh", "-fresh", "-cart"], _journal.Lines);
        _app.Get<IPart>("passed on");
        _app.Dispose();
        Assert.Equal(["-root"], _journal.Lines[5..]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task All_are_disposed_even_when_some_throw(bool asynchronously)
    {
        _app.Get<IPart>("root");
        _app.Get<IPart>("throws/1");
        _app.Get<IPart>("throws/2");

        var error = asynchronously ? await Assert.ThrowsAsync<AggregateException>(() => _app.DisposeAsync().AsTask()) : Assert.Throws<AggregateException>(_app.Dispose);

        Assert.Equal(["two", "one"], error.InnerExceptions.Select(inner => inner.Message));
        Assert.Equal(["-two", "-one", "-root"], _journal.Lines[3..]);
    }

    [Fact]
    public void Service_that_only_has_DisposeAsync_is_disposed_by_Dispose_too()
    {
        using (var scope = _app.CreateScope())
        {
            scope.Get<AsyncOnly>();
        }

        Assert.Equal(["-async"], _journal.Lines);
    }

    [Fact]
    public void Concrete_dependency_is_built_as_a_transient_but_GetService_never_guesses()
    {
        Assert.NotNull(_app.Get<Tax>());
        var order = _app.Get<Order>();

        Assert.NotSame(order.Pricing.Tax, order.Other.Tax);
        Assert.Null(_app.GetService(typeof(Pricing)));
        Assert.Null(_app.GetService(typeof(Lazy<Cart>)));
        Assert.False(_app.GetRequiredService<IServiceProviderIsService>().IsService(typeof(IPart[])));
    }

    [Fact]
    public void Wrappers_and_the_container_itself_can_be_injected()
    {
        using var scope = _app.CreateScope();
        var wrapped = scope.Get<Wrapped>();

        Assert.DoesNotContain("+cart", _journal.Lines);
        Assert.Same(scope.Get<Cart>(), wrapped.Lazy.Value);
        Assert.NotSame(wrapped.Make(), wrapped.Make());
        Assert.Equal(2, wrapped.All.Count());
        Assert.Equal(2, wrapped.Array.Length);
        Assert.Equal(new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 }, wrapped.Numbers);
        Assert.Same(scope, wrapped.Provider);
        Assert.Same(scope, wrapped.Scope);
        Assert.Same(_app, wrapped.Container);
    }

    [Fact]
    public void Collection_of_lazy_services_has_one_for_each_definition_and_builds_none_yet()
    {
        var parts = _app.Get<IEnumerable<Lazy<IPart>>>().ToList();
        var numbers = _app.Get<IReadOnlyDictionary<string, Func<int>>>();

        Assert.Empty(_journal.Lines);
        Assert.Equal(["late(early(shared))", "late(early(each))"], parts.Select(part => part.Value.Name));
        Assert.Equal([1, 2], numbers.Values.Select(make => make()));
    }

    [Fact]
    public void Optional_parameter_gets_the_service_or_else_its_default()
    {
        using var scope = _app.CreateScope();
        Assert.Equal(new(null, scope.Get<Cart>(), null, 3, Region.South), scope.Get<Optional>());
    }

    [Fact]
    public void Required_members_are_filled_at_construction()
    {
        using var scope = _app.CreateScope();
        var built = scope.Get<WithRequired>();
        Assert.Equal((scope.Get<Cart>(), 1), (built.Cart, built.Number));
    }

    [Fact]
    public void Lazy_breaks_a_cycle() => Assert.Same(_app.Get<Chicken>(), _app.Get<Chicken>().Egg.Value.Chicken);

    [Fact]
    public void Open_generic_whose_constraints_do_not_fit_is_passed_over_whatever_was_resolved_before()
    {
        Assert.Equal("class", _app.Get<IHandler<string>>().Name);
        Assert.Equal("any", _app.Get<IHandler<int?>>().Name);
        Assert.Equal(["any", "class"], _app.Get<IHandler<string>[]>().Select(handler => handler.Name));
        Assert.Same(_app.Get<IHandler<int?>>(), Assert.Single(_app.Get<IHandler<int?>[]>()));
        Assert.Equal("list of Cart", _app.Get<IHandler<List<Cart>>>().Name);
    }

    [Fact]
    public void Open_generic_extension_applies_where_its_constraints_fit()
    {
        Assert.Equal("marked any", _app.Get<IHandler<int>>().Name);
        Assert.Equal("any", _app.Get<IHandler<Region>>().Name);
        Assert.Equal("marked any", ((IHandler<Guid>)_app.GetService(typeof(IHandler<Guid>))).Name);
    }

    [Fact]
    public async Task Many_threads_get_one_singleton_and_one_scoped_instance()
    {
        await using var scope = _app.CreateScope();
        using var together = new Barrier(8);
        var seen = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(
            () =>
            {
                together.SignalAndWait();
                return (scope.Get<IPart>("root"), scope.Get<Cart>(), scope.Get<IHandler<string>>());
            },
            TaskCreationOptions.LongRunning)));

        Assert.Single(seen.Distinct());
        Assert.Equal(["+root", "+cart"], _journal.Lines);
    }

    [Fact]
    public void Disposed_container_refuses_its_scopes_too()
    {
        var scope = _app.CreateScope();
        _app.Dispose();

        Assert.Throws<ObjectDisposedException>(() => scope.Get<Tax>());
        Assert.Throws<ObjectDisposedException>(_app.CreateScope);
    }

    protected abstract Container Create(Journal journal);
}
