using static Mortise.Tests.Kernel.Threads;

namespace Mortise.Tests.Kernel;

/// <summary>A scope's first service is kept and owned without a lock, so it gets tests of its own against the scope's end.</summary>
public sealed class RaceTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Service_whose_scope_ends_while_it_is_constructed_is_disposed_once(bool endsOnAnotherThread)
    {
        var script = new Script();
        using var app = new ContainerBuilder().Value(script).Scoped<Counted>().Build();
        var scope = app.CreateScope();
        script.WhileConstructing = endsOnAnotherThread ? () => Assert.True(OnThread(scope.Dispose).Wait(Hang)) : scope.Dispose;

        Assert.Throws<ObjectDisposedException>(() => scope.Get<Counted>());
        scope.Dispose();

        Assert.Equal((1, 1), (script.Built, script.Disposed));
    }

    [Fact]
    public async Task Every_instance_is_disposed_once_however_asking_and_ending_interleave()
    {
        const int Rounds = 20_000;
        var script = new Script();
        using var app = new ContainerBuilder().Value(script).Scoped<Counted>().Build();
        var scopes = Enumerable.Range(0, Rounds).Select(_ => app.CreateScope()).ToArray();

        await InStep(Rounds, round => Ask(scopes[round]), round =>
        {
            Thread.SpinWait(round % 8);
            scopes[round].Dispose();
        });

        Assert.Equal((script.Built, 0), (script.Disposed, script.DisposedAgain));

        static void Ask(Scope scope)
        {
            try
            {
                scope.Get<Counted>();
            }
            catch (ObjectDisposedException)
            {
                // Either side may win.
            }
        }
    }

    [Fact]
    public async Task Two_threads_that_ask_a_new_scope_at_once_get_one_instance()
    {
        const int Rounds = 20_000;
        var script = new Script();
        using var app = new ContainerBuilder().Value(script).Scoped<Counted>().Build();
        var scopes = Enumerable.Range(0, Rounds).Select(_ => app.CreateScope()).ToArray();
        Counted[] left = new Counted[Rounds], right = new Counted[Rounds];

        await InStep(Rounds, round => left[round] = scopes[round].Get<Counted>(), round => right[round] = scopes[round].Get<Counted>());
        await InStep(Rounds, round => scopes[round].Dispose(), round => scopes[round].Dispose());

        Assert.Equal(left, right);
        Assert.Equal((Rounds, Rounds, 0), (script.Built, script.Disposed, script.DisposedAgain));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task First_service_is_disposed_last_and_once_though_a_factory_passes_it_on(bool isAsync)
    {
        var journal = new Journal();
        using var app = new ContainerBuilder().Value(journal).Scoped<First>().Scoped<IPart>(c => c.Get<First>()).Transient(_ => new Part(journal, "later")).Build();
        var scope = app.CreateScope();
        _ = (scope.Get<First>(), scope.Get<Part>(), scope.Get<IPart>());

        if (isAsync)
        {
            await scope.DisposeAsync();
        }
        else
        {
            scope.Dispose();
        }

        Assert.Equal(["+first", "+later", "-later", "-first"], journal.Lines);
    }

    [Fact]
    public void Fault_has_the_same_path_before_and_after_the_service_was_first_built()
    {
        using var app = new SmallContainer();
        var before = Assert.Throws<ResolutionException>(() => app.Get<Handler>()).Message;
        using (var scope = app.CreateScope())
        {
            scope.Get<Handler>();
        }

        Assert.Contains("(Handler -> Policy -> Repo)", before);
        Assert.Equal(before, Assert.Throws<ResolutionException>(() => app.Get<Handler>()).Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Constructor_that_reaches_its_own_scope_through_a_static_throws_instead_of_hanging(bool asksOnAnotherThread)
    {
        using var app = new ServiceCollection().AddScoped<Locating>().BuildMortiseProvider();
        using var scope = app.CreateScope();
        Locating.Ask = asksOnAnotherThread ? () => OnThread(() => scope.Get<Locating>()).GetAwaiter().GetResult() : () => scope.Get<Locating>();

        var error = await Assert.ThrowsAsync<ResolutionException>(() => OnThread(() => scope.Get<Locating>()));

        Assert.StartsWith("Locating depends on itself (Locating -> Locating)", error.Message);
    }

    /// <summary>Runs two threads that start each round together.</summary>
    private static Task InStep(int rounds, params Action<int>[] sides)
    {
        var barrier = new Barrier(sides.Length);
        return Task.WhenAll(sides.Select(side => OnThread(() =>
        {
            for (var round = 0; round < rounds; round++)
            {
                Assert.True(barrier.SignalAndWait(Hang));
                side(round);
            }
        })));
    }

    public sealed class Script
    {
        internal int Built;
        internal int Disposed;
        internal int DisposedAgain;

        public Action WhileConstructing { get; set; }
    }

    public sealed class Counted : IDisposable
    {
        private readonly Script _script;
        private int _disposals;

        public Counted(Script script)
        {
            _script = script;
            Interlocked.Increment(ref script.Built);
            script.WhileConstructing?.Invoke();
        }

        public void Dispose() => Interlocked.Increment(ref Interlocked.Increment(ref _disposals) == 1 ? ref _script.Disposed : ref _script.DisposedAgain);
    }

    public sealed class First(Journal journal) : Part(journal, "first");

    public sealed class Locating
    {
        public Locating() => Ask();

        public static Action Ask { get; set; }
    }
}
