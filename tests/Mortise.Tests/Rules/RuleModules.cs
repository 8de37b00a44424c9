namespace Mortise.Tests.Rules;

public interface IMissing;

public interface IHandler<T>
{
    string Name { get; }
}

public interface IReadCart;

public enum Region
{
    North,
    South,
}

public sealed class Cart(Journal journal) : Part(journal, "cart"), IReadCart;

public sealed class AnyHandler<T> : IHandler<T>
{
    public string Name => "any";
}

public sealed class ClassHandler<T> : IHandler<T>
    where T : class
{
    public string Name => "class";
}

public sealed class ListHandler<T> : IHandler<List<T>>
{
    public string Name => $"list of {typeof(T).Name}";
}

public sealed record NamedHandler<T>(string Name) : IHandler<T>;

public sealed record Pricing(Tax Tax);

public sealed class Tax;

public sealed record Order(Pricing Pricing, Pricing Other);

public sealed record Wrapped(
    Lazy<Cart> Lazy,
    [Named("fresh")] Func<IPart> Make,
    IEnumerable<IPart> All,
    IPart[] Array,
    IReadOnlyDictionary<string, int> Numbers,
    IServiceProvider Provider,
    Scope Scope,
    Container Container);

public sealed record Optional(IMissing? Nullable, Cart? Present, Tax? Concrete = null, int Retries = 3, Region? Where = Region.South);

public sealed record Keyed([Named("a")] int ByNamed, [FromKeyedServices("b")] int ByKey, [Named(Region.North)] string ByEnum, [ServiceKey] string Own);

public sealed class WithRequired
{
    public required Cart Cart { get; init; }

    [Named("a")]
    public required int Number { get; set; }
}

public sealed record Connection(string Text);

public sealed record Pool(Connection Connection);

public sealed record Chicken(Lazy<Egg> Egg);

public sealed record Egg(Chicken Chicken);

public sealed class AsyncOnly(Journal journal) : IAsyncDisposable
{
    public async ValueTask DisposeAsync()
    {
        await Task.Yield();
        journal.Note("-async");
    }
}

[Module]
public partial class EarlyModule
{
    [Extend]
    public IPart Early(IPart previous, Journal journal) => Part.Around(journal, "early", previous);

    [Singleton, Named("overridden")]
    public IPart Unsatisfiable(IMissing missing) => throw new InvalidOperationException(missing.ToString());

    [Run]
    public void First(Journal journal, [Named("b")] int fromLaterModule) => journal.Note($"run early {fromLaterModule}");
}

[Module]
[Scoped<Cart>]
[Alias<IReadCart, Cart>]
[Alias<IPart, Cart>(Name = "cart")]
[Singleton(typeof(IHandler<>), typeof(AnyHandler<>))]
[Singleton(typeof(IHandler<>), typeof(ClassHandler<>))]
[Transient<Order>]
[Transient<Wrapped>]
[Transient<Optional>]
[Transient<WithRequired>]
[Transient<Keyed>(Name = "keyed")]
[Singleton<Chicken>]
[Singleton<Egg>]
[Scoped<AsyncOnly>]
public partial class BaseModule
{
    [Singleton]
    public IPart Shared(Journal journal) => new Part(journal, "shared");

    [Transient, Named("fresh")]
    public IPart Fresh(Journal journal) => new Part(journal, "fresh");

    [Singleton, Named("a")]
    public static int A() => 1;

    [Singleton, Named(Region.North)]
    public string North() => "north";

    [Singleton, Named("throws/1")]
    public IPart FirstThrower(Journal journal) => new Part(journal, "one") { ThrowsOnDispose = true };

    [Singleton, Named("throws/2")]
    public IPart SecondThrower(Journal journal) => new Part(journal, "two") { ThrowsOnDispose = true };

    [Singleton, Named("root")]
    public IPart Root(Journal journal) => new Part(journal, "root");

    [Transient, Named("passed on")]
    public IPart PassOn([Named("root")] IPart root) => root;

    [Transient, Named("cart again")]
    public IPart CartAgain(Cart cart) => cart;

    [Singleton]
    public async Task<Pool> OpenPool(Connection connection, Journal journal)
    {
        await Task.Yield();
        journal.Note("pool");
        return new(connection);
    }

    [Run]
    public ValueTask Second(Journal journal, Pool pool, CancellationToken stop)
    {
        journal.Note($"run base {pool.Connection.Text} {stop.CanBeCanceled}");
        return default;
    }
}

[Module]
[Needs<BaseModule>]
public partial class LateModule
{
    [Transient]
    public IPart Each(Journal journal) => new Part(journal, "each");

    [Extend]
    public IPart Late(IPart previous, Journal journal) => Part.Around(journal, "late", previous);

    [Extend]
    public Cart Touch(Cart previous) => previous;

    [Extend, Named("alone")]
    public IPart Alone(IPart? previous, Journal journal) => Part.Around(journal, "alone", previous);

    [Extend]
    public IHandler<T> Mark<T>(IHandler<T> previous)
        where T : struct, IComparable<T> => new NamedHandler<T>($"marked {previous.Name}");

    [Singleton, Named("overridden")]
    public IPart Replacement(Journal journal) => new Part(journal, "replacement");

    [Singleton, Named("b")]
    public int B() => 2;

    [Singleton]
    public async ValueTask<Connection> Connect(Journal journal, CancellationToken stop)
    {
        await Task.Delay(1, stop);
        journal.Note("connection");
        return new("open");
    }

    [Run]
    public async Task Third(Journal journal, Cart cart)
    {
        await Task.Yield();
        journal.Note($"run late {cart.Name}");
    }
}

[Module]
[Singleton(typeof(IHandler<>), typeof(ListHandler<>))]
public partial class PatternModule;

[Container(typeof(JournalModule), typeof(EarlyModule), typeof(LateModule), typeof(BaseModule), typeof(EarlyModule), typeof(PatternModule))]
public partial class RulesContainer;
